package org.extremum.ui.editor.internal.analysis;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.editing.DeclaredName;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.editing.Region;
import org.extremum.ampl.inspect.ModelItem;
import org.extremum.ampl.inspect.ModelState;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.core.Options;
import org.extremum.core.text.Escapes;
import org.extremum.run.ModelFiles;
import org.extremum.run.Request;
import org.extremum.run.history.Entry;
import org.extremum.run.history.Origin;
import org.extremum.run.inspect.Inspection;
import org.extremum.run.inspect.Inspector;

/**
 * The values of sets, parameters and defined variables for a hover. They are the last run's while its files stand.
 * After an edit, or before any run, sets and parameters are worked out from the text. Not for the display's thread.
 */
public final class DataReadings {
    private static final int MOST_SECONDS = 3;

    /** Reading cannot be interrupted, so larger files wait for a solve. */
    private static final long MOST_BYTES = 4_000_000;

    private final Inspector inspector = new Inspector();

    /** Empty if the word is something else, or if its value is unknown or takes too long. */
    public Optional<Readings> of(Snapshot snapshot, Optional<Entry> lastRun, DeclaredName declared, Region word) {
        Kind kind = declared.kind();
        if (kind != Kind.SET && kind != Kind.PARAMETER && kind != Kind.DEFINED_VARIABLE) {
            return Optional.empty();
        }
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
        BooleanSupplier late = () -> System.nanoTime() - end > 0;
        String member = Readings.member(declared.name(), snapshot.text(), word);
        Map<String, String> texts = EditedFiles.texts(snapshot.file(), snapshot.text());
        try {
            return lastRun.filter(run -> kind == Kind.DEFINED_VARIABLE || stands(run, texts))
                    .flatMap(run -> solved(run, snapshot, declared.name(), member, late))
                    .or(() -> unsolved(request(snapshot, lastRun), texts, late)
                            .flatMap(state -> table(state, declared.name(), member, late))
                            .map(table -> new Readings("Before solving", table)));
        } catch (CancellationException | ModelException unknown) {
            return Optional.empty();
        }
    }

    private static boolean stands(Entry run, Map<String, String> texts) {
        Map<Path, String> unsaved = new HashMap<>();
        texts.forEach((name, text) -> unsaved.put(Path.of(name), text));
        Origin now = run.origin().now(run.run().request(), unsaved);
        return now.isKnown()
                && now.texts().equals(run.origin().texts())
                && now.digests().equals(run.origin().digests());
    }

    private Optional<Readings> solved(Entry run, Snapshot snapshot, String name, String member, BooleanSupplier late) {
        Inspection inspection = inspector.inspect(run, late);
        String caption = Readings.caption(run, snapshot.file(), snapshot.text())
                + (inspection.caveat().isEmpty() ? "" : ". " + inspection.caveat());
        return inspection
                .state()
                .flatMap(state -> table(state, name, member, late))
                .map(table -> new Readings(caption, table));
    }

    /** The file's model with the data that it was last solved with, or else with the data that Solve would find. */
    private static Request request(Snapshot snapshot, Optional<Entry> lastRun) {
        String model = snapshot.analysis().files().stream()
                .findFirst()
                .orElse(snapshot.file().toString());
        Optional<Request> last = lastRun.map(run -> run.run().request())
                .filter(run -> run.model().equals(model));
        boolean loose = ModelFiles.isData(snapshot.file()) && ModelFiles.wantsData(Path.of(model));
        List<Path> data = last.map(Request::data)
                .orElseGet(() -> loose
                        ? List.of(snapshot.file())
                        : ModelFiles.dataFor(Path.of(model)).stream().toList());
        return new Request(model, data, "auto", Options.DEFAULTS, last.flatMap(Request::encoding));
    }

    private static Optional<ModelState> unsolved(Request request, Map<String, String> texts, BooleanSupplier late) {
        long size = new File(request.model()).length()
                + request.data().stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum();
        return size > MOST_BYTES ? Optional.empty() : ModelState.beforeSolving(request.read(texts), late);
    }

    private static Optional<String> table(ModelState state, String name, String member, BooleanSupplier late) {
        Optional<ModelItem> item = state.items().stream()
                .filter(known -> known.name().equals(name))
                .findFirst();
        return state.value(member, late)
                .filter(values -> values.size() > 0 && !"no value".equals(values.text(0)))
                .or(() -> item.map(known -> state.values(known, Readings.MOST_ROWS + 1, late)))
                .filter(values -> values.size() > 0)
                .map(DataReadings::lines);
    }

    private static String lines(Tabulation values) {
        if (values.size() == 1) {
            return Escapes.line(values.label(0) + " = " + values.text(0));
        }
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < Math.min(Readings.MOST_ROWS, values.size()); row++) {
            rows.add(List.of(Escapes.line(values.label(row)), Escapes.line(values.text(row)), "", ""));
        }
        return Readings.aligned(rows) + (values.size() > Readings.MOST_ROWS ? "\nand more" : "");
    }
}

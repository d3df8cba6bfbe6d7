package org.extremum.ui.study.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.extremum.core.Solver;
import org.extremum.report.Format;
import org.extremum.report.study.SweepDigest;
import org.extremum.study.Cases;
import org.extremum.study.Distribution;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.extremum.study.job.RowFile;
import org.extremum.study.job.StudyText;
import org.extremum.ui.common.WorkspaceRefresh;

/**
 * Makes a sweep of what was entered in its dialog. A file is named relative to the model.
 *
 * @param subject the model
 * @param entered the text under each of the keys here
 */
record SweepEntries(Subject subject, Map<String, String> entered) {
    static final int LINES = 4;
    static final String NAME = "name";
    static final String VALUES = "values";
    static final String DRAWS = "draws";
    static final String SEED = "seed";
    static final String SCENARIOS = "scenarios";
    static final String RECORD = "record";
    static final String ROWS = "rows";
    static final String RESTART = "restart";
    static final String WARM = "warm";

    /** Stands for every value that a discrete variable may take. */
    static final String ALL_VALUES = "all";

    StudyWork work(Solver solver) {
        boolean warm = Boolean.parseBoolean(entered.get(WARM));
        Sweep defined = Sweep.of(subject.model(), cases())
                .withSolver(solver)
                .withWarmStarts(warm)
                .withOutcomes(StudyText.names(entered.get(RECORD)));
        Optional<Path> rows = file(ROWS);
        rows.ifPresent(this::protectInputs);
        return watch -> {
            Sweep sweep = defined.withCancellation(watch::isCancelled);
            SweepDigest digest = new SweepDigest(sweep);
            watch.folder().writeSources(subject.model().sources());
            try (RowFile kept = watch.folder().sweep().begin(sweep, warm)) {
                if (rows.isPresent()) {
                    write(sweep, rows.get(), digest, kept::append, watch);
                } else {
                    solveRest(sweep, digest, kept::append, watch);
                }
            } catch (UncheckedIOException unwritable) {
                throw unwritable.getCause();
            }
            return digest.report(subject.fileName(), Format.HTML);
        };
    }

    private Cases cases() {
        List<Cases> factors = new ArrayList<>();
        Map<String, Distribution> sampled = new HashMap<>();
        for (int line = 0; line < LINES; line++) {
            String name = entered.get(NAME + line);
            String values = entered.get(VALUES + line);
            if (values.isEmpty()) {
                continue;
            }
            if (name.isEmpty() || sampled.containsKey(name)) {
                throw new IllegalArgumentException("Choose a parameter of its own for " + values + ".");
            }
            if (values.contains("(")) {
                sampled.put(name, StudyText.distribution(values));
            } else if (ALL_VALUES.equals(values)) {
                factors.add(StudyText.allValues(name, subject.model().problem()));
            } else {
                factors.add(StudyText.values(name, values));
            }
        }
        file(SCENARIOS).ifPresent(file -> factors.add(Cases.read(file, subject.model())));
        if (!sampled.isEmpty()) {
            factors.add(Cases.sample(
                    sampled,
                    StudyText.wholeNumber("Draws", entered.get(DRAWS), 1, Integer.MAX_VALUE),
                    StudyText.wholeNumber("Seed", entered.get(SEED), 0, Long.MAX_VALUE)));
        }
        return factors.stream()
                .reduce(Cases::by)
                .orElseThrow(
                        () -> new IllegalArgumentException("Give values for a parameter, or a file of scenarios."));
    }

    private Optional<Path> file(String key) {
        return Optional.of(entered.get(key))
                .filter(name -> !name.isEmpty())
                .map(name -> subject.file().resolveSibling(name).normalize());
    }

    private void protectInputs(Path rows) {
        Stream<Path> inputs = Stream.concat(
                subject.model().sources().texts().keySet().stream().map(Path::of), file(SCENARIOS).stream());
        if (inputs.map(Path::normalize).anyMatch(rows::equals)) {
            throw new IllegalArgumentException(rows.getFileName() + " is an input, so it cannot take the rows.");
        }
        if (!rows.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new IllegalArgumentException("The name of the file for the rows must end in .csv.");
        }
    }

    private void write(Sweep sweep, Path path, SweepDigest digest, Consumer<Row> keep, StudyMonitor watch)
            throws IOException {
        boolean restart = Boolean.parseBoolean(entered.get(RESTART));
        try (RowFile file =
                restart ? RowFile.restart(path, sweep) : RowFile.resume(path, sweep, digest.andThen(keep))) {
            solveRest(sweep, digest, keep.andThen(file::append), watch);
        } finally {
            WorkspaceRefresh.of(path);
        }
    }

    private void solveRest(Sweep sweep, SweepDigest digest, Consumer<Row> store, StudyMonitor watch) {
        long size = sweep.cases().size();
        Runnable step = watch.count(
                digest.count(), size, "case", progress -> digest.interimReport(subject.fileName(), progress));
        sweep.run(digest.count(), size, store.andThen(digest).andThen(row -> step.run()));
    }
}

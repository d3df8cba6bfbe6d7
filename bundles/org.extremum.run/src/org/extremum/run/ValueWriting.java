package org.extremum.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.Sources;
import org.extremum.ampl.script.Script;
import org.extremum.ampl.script.Tunable;
import org.extremum.core.text.Numbers;

/**
 * The edits that put values for parameters where a model's files give them. Each is tried on a copy of the texts, and
 * stands only if the model then has that value and no other parameter has changed but by following it.
 *
 * @param texts those that the edits apply to
 * @param edits under the names of the parameters that can be written
 * @param refusals a sentence on each of the others
 */
public record ValueWriting(Map<String, String> texts, Map<String, ValueEdit> edits, List<String> refusals) {
    /** A parameter may be assigned thousands of times, and each place that is tried costs a reading of the model. */
    private static final int MOST_TRIED = 12;

    /**
     * @param model as its files have it
     * @throws ModelException if it cannot be expanded
     */
    public static ValueWriting of(Model model, Map<String, Double> values, BooleanSupplier cancelled) {
        Map<String, ValueEdit> edits = new LinkedHashMap<>();
        List<String> refusals = new ArrayList<>();
        Map<String, Double> written = new LinkedHashMap<>();
        Map<String, Tunable> tunables = new HashMap<>();
        Script.tunablesOf(model.instantiate(cancelled)).forEach(tunable -> tunables.put(tunable.name(), tunable));
        values.forEach((name, value) -> {
            List<SourceRange> places =
                    tunables.containsKey(name) ? tunables.get(name).places().get() : List.of();
            written.put(name, value);
            try {
                Map<String, Double> wanted =
                        Script.override(model, written).instantiate(cancelled).parameters();
                places.stream()
                        .filter(place -> !isInWorkbook(place))
                        .limit(MOST_TRIED)
                        .flatMap(place -> spellings(place, value, model.sources()))
                        .filter(edit -> gives(wanted, model.sources(), edits.values(), edit, cancelled))
                        .findFirst()
                        .ifPresentOrElse(edit -> edits.put(name, edit), () -> refusals.add(refusal(name, places)));
            } catch (ModelException objection) {
                refusals.add(name + " cannot be " + Numbers.general(value) + ": "
                        + Input.summarise(Remark.of(objection.diagnostics())));
            }
            written.keySet().retainAll(edits.keySet());
        });
        return new ValueWriting(model.sources().texts(), edits, refusals);
    }

    private static boolean isInWorkbook(SourceRange place) {
        return place.file().matches("(?is).*\\.xls[xm](#.*)?");
    }

    /** A sheet may write its decimals with a comma, and then any number that was whole leaves no sign of it. */
    private static Stream<ValueEdit> spellings(SourceRange place, double value, Sources sources) {
        String text = sources.texts().getOrDefault(place.file(), "");
        if (place.end() > text.length() || place.start() == place.end()) {
            return Stream.empty();
        }
        String point = Numbers.exact(value);
        String comma = point.replace('.', ',');
        boolean sheet = ModelFiles.isDataOrTable(place.file()) && !ModelFiles.isData(Path.of(place.file()));
        boolean commas =
                sheet && Pattern.compile("[;\t] *-?\\d+,\\d").matcher(text).find();
        return (commas ? Stream.of(comma, point) : Stream.of(point, comma, '"' + comma + '"'))
                .limit(sheet ? Long.MAX_VALUE : 1)
                .distinct()
                .map(spelling -> new ValueEdit(place, spelling));
    }

    private static boolean gives(
            Map<String, Double> wanted,
            Sources sources,
            Collection<ValueEdit> earlier,
            ValueEdit edit,
            BooleanSupplier cancelled) {
        if (earlier.stream().anyMatch(other -> other.place().equals(edit.place()))) {
            return false;
        }
        List<ValueEdit> all = new ArrayList<>(earlier);
        all.add(edit);
        try {
            Sources edited = new Sources(sources.model(), sources.data(), ValueEdit.apply(all, sources.texts()));
            return Model.of(edited).instantiate(cancelled).parameters().equals(wanted);
        } catch (ModelException spoilt) {
            return false;
        }
    }

    private static String refusal(String name, List<SourceRange> places) {
        return places.stream().anyMatch(ValueWriting::isInWorkbook)
                ? name + " comes from a workbook, which has to be edited in a spreadsheet."
                : name + " has no number of its own in the files. It comes from a formula, a command, or a default that"
                        + " it shares.";
    }
}

package org.extremum.ui.study.internal.sliders;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.extremum.ampl.script.Tunable;
import org.extremum.run.Request;
import org.extremum.ui.study.internal.StudySettings;
import org.extremum.ui.study.internal.ValueRange;

/** The sliders that were chosen for a model, and their ranges. */
final class SliderMemory {
    private static final String NAMES = "names";
    private static final String RANGES = "ranges";
    private static final int MOST_PROPOSED = 4;

    private final IDialogSettings settings;

    SliderMemory(Request request) {
        settings = StudySettings.of("Sliders", request);
    }

    /** Those that the model still has, or a proposal if there are none. */
    Map<String, ValueRange> recall(Map<String, Tunable> parameters) {
        Map<String, ValueRange> sliders = new LinkedHashMap<>();
        List<String> names = list(NAMES);
        List<String> ranges = list(RANGES);
        for (int i = 0; i < Math.min(names.size(), ranges.size()); i++) {
            if (parameters.containsKey(names.get(i))) {
                sliders.put(names.get(i), range(ranges.get(i), parameters.get(names.get(i))));
            }
        }
        if (sliders.isEmpty()) {
            Tunable.proposed(List.copyOf(parameters.values())).stream()
                    .limit(MOST_PROPOSED)
                    .forEach(parameter -> sliders.put(parameter.name(), ValueRange.around(parameter)));
        }
        return sliders;
    }

    void remember(List<SliderRow> rows) {
        settings.put(NAMES, rows.stream().map(SliderRow::name).toArray(String[]::new));
        settings.put(RANGES, rows.stream().map(SliderRow::rangeText).toArray(String[]::new));
    }

    private List<String> list(String key) {
        String[] stored = settings.getArray(key);
        return stored == null ? List.of() : List.of(stored);
    }

    private static ValueRange range(String text, Tunable parameter) {
        try {
            return ValueRange.parse(text, parameter.whole());
        } catch (IllegalArgumentException outdated) {
            return ValueRange.around(parameter);
        }
    }
}

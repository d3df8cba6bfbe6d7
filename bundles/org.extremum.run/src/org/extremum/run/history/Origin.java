package org.extremum.run.history;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.extremum.ampl.Model;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.script.Script;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.run.IndexedVariable;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;

/**
 * What ties a run to the text that it came from, which may since have been edited.
 *
 * @param declarations where each variable and constraint was declared, by its name without subscripts
 * @param texts the text of each file that was read; empty if that was too much to keep
 */
public record Origin(Map<String, SourceRange> declarations, Map<String, String> texts) {
    public static final Origin UNKNOWN = new Origin(Map.of(), Map.of());

    private static final long MOST_CHARACTERS_KEPT = 250_000;

    public Origin {
        declarations = Map.copyOf(declarations);
        texts = Map.copyOf(texts);
    }

    /** The origin of a run that was made from the input. */
    public static Origin of(Input input, Run run) {
        if (input.model().isEmpty() || input.instance().isEmpty()) {
            return UNKNOWN;
        }

        Point point = run.result().lastPoint();
        Map<String, SourceRange> declarations = new LinkedHashMap<>();
        if (input.instance().get() instanceof Script script) {
            collect(point.variables(), script, declarations);
            collect(point.constraints(), script, declarations);
        }
        return new Origin(declarations, textsWorthKeeping(input.model().get(), run.request()));
    }

    private static Map<String, String> textsWorthKeeping(Model model, Request request) {
        // A .nl model reads its file again to give the text, so a huge or vanished one is not asked.
        File file = new File(request.model());
        if (!file.isFile() || file.length() > MOST_CHARACTERS_KEPT) {
            return Map.of();
        }
        Map<String, String> texts = model.sources().texts();
        return texts.values().stream().mapToLong(String::length).sum() <= MOST_CHARACTERS_KEPT ? texts : Map.of();
    }

    private static void collect(Quantities quantities, Script script, Map<String, SourceRange> declarations) {
        for (int i = 0; i < quantities.size(); i++) {
            String name = IndexedVariable.declaredName(quantities.name(i));
            if (!declarations.containsKey(name)) {
                script.declaration(name)
                        .filter(range -> range.line() > 0)
                        .ifPresent(range -> declarations.put(name, range));
            }
        }
    }

    /** Where a variable or constraint such as {@code x[1]} was declared. */
    public Optional<SourceRange> declaration(String name) {
        return Optional.ofNullable(declarations.get(IndexedVariable.declaredName(name)));
    }
}

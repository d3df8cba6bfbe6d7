package org.extremum.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.Quantities;

/**
 * The members of one indexed declaration, such as {@code x[1]}, {@code x[2]} and {@code x[3]}.
 *
 * @param name the name before the bracket
 * @param subscripts each member's text between the brackets
 * @param positions each member's position among the variables
 */
public record IndexedVariable(String name, List<String> subscripts, List<Integer> positions) {
    public IndexedVariable {
        subscripts = List.copyOf(subscripts);
        positions = List.copyOf(positions);
    }

    /** The name without its subscripts: {@code x} for {@code x[1]}. */
    public static String declaredName(String name) {
        int bracket = name.indexOf('[');
        return bracket < 0 ? name : name.substring(0, bracket);
    }

    /** The indexed declarations with at least two members, in order of appearance. */
    public static List<IndexedVariable> in(Quantities quantities) {
        Map<String, List<String>> subscripts = new LinkedHashMap<>();
        Map<String, List<Integer>> positions = new LinkedHashMap<>();
        for (int i = 0; i < quantities.size(); i++) {
            String member = quantities.name(i);
            int bracket = member.indexOf('[');
            if (bracket > 0 && member.endsWith("]")) {
                String name = member.substring(0, bracket);
                subscripts
                        .computeIfAbsent(name, first -> new ArrayList<>())
                        .add(member.substring(bracket + 1, member.length() - 1));
                positions.computeIfAbsent(name, first -> new ArrayList<>()).add(i);
            }
        }
        List<IndexedVariable> found = new ArrayList<>();
        subscripts.forEach((name, members) -> {
            if (members.size() > 1) {
                found.add(new IndexedVariable(name, members, positions.get(name)));
            }
        });
        return found;
    }
}

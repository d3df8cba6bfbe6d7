package org.extremum.ampl.script;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.extremum.ampl.SourceRange;

/**
 * A numeric parameter, or a member of an indexed one, that is not computed from others and so can be varied.
 *
 * @param name such as {@code load} or {@code p[3]}
 * @param value what the model gives it
 * @param role whether varying it is worth proposing
 * @param whole whether it takes only whole numbers
 * @param least the lowest value that its declaration allows, or minus infinity; for a size, at least one
 * @param most the highest
 * @param places where its value may be written, the likeliest first
 */
public record Tunable(
        String name,
        double value,
        Role role,
        boolean whole,
        double least,
        double most,
        Supplier<List<SourceRange>> places) {
    /** What a parameter is to its model. */
    public enum Role {
        DATA,
        /** It sets the end of a range that something is indexed over. */
        SIZE,
        /** A number of mathematics, such as π. */
        CONSTANT
    }

    /** Scalar data first, then indexed data, then sizes and constants; otherwise in their given order. */
    public static List<Tunable> likeliestFirst(List<Tunable> all) {
        return all.stream()
                .sorted(Comparator.comparing(Tunable::role).thenComparing(Tunable::isMember))
                .toList();
    }

    /** What a study varies until the user chooses: the scalar data, or the members of indexed data if there is none. */
    public static List<Tunable> proposed(List<Tunable> all) {
        List<Tunable> data = all.stream().filter(one -> one.role == Role.DATA).toList();
        List<Tunable> scalars = data.stream().filter(one -> !one.isMember()).toList();
        return scalars.isEmpty() ? data : scalars;
    }

    public boolean isMember() {
        return name.endsWith("]");
    }
}

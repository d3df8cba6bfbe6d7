package org.extremum.ampl.internal.run;

import java.util.Arrays;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.IntervalSet;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.RangeSet;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;

/**
 * The values that one member of a variable may take, its bounds aside.
 *
 * @param whole whether they are the whole numbers from the least to the greatest
 * @param listed all of them in rising order, or none if they are the whole numbers or all the numbers in that range
 */
public record Choices(double least, double greatest, boolean whole, double[] listed) {
    private static final double[] NONE = {};

    /** The declaration's dummy indices must be bound. */
    public static Choices of(Symbol variable, long[] key, ScalarEvaluator evaluator) {
        boolean integer = variable.is(Symbol.Trait.INTEGER);
        Tree written = variable.choices();
        if (written == null) {
            return new Choices(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, integer, NONE);
        }
        TupleSet set = evaluator.sets().of(written, 1);
        if (set instanceof IntervalSet interval) {
            // Whole numbers from a finite least one come as a range.
            double high = interval.whole() && interval.openAbove() ? Math.ceil(interval.high()) - 1 : interval.high();
            return new Choices(interval.low(), high, integer || interval.whole(), NONE);
        }
        if (set instanceof RangeSet range && range.size() > 0 && range.step() == 1 && isWhole(range.from())) {
            double last = range.size() == TupleSet.ENDLESS ? Double.POSITIVE_INFINITY : range.from() + range.size() - 1;
            return new Choices(range.from(), last, true, NONE);
        }
        String name = evaluator.strings().label(variable.name(), key);
        double[] values = Arrays.stream(numbers(set, name, written, evaluator))
                .filter(value -> !integer || isWhole(value))
                .sorted()
                .toArray();
        if (values.length == 0) {
            throw new Fault(
                    written, "This set has no " + (integer ? "whole number" : "member") + " for " + name + " to take.");
        }
        double last = values[values.length - 1];
        boolean consecutive =
                last - values[0] == values.length - 1 && Arrays.stream(values).allMatch(Choices::isWhole);
        return new Choices(values[0], last, consecutive, consecutive ? NONE : values);
    }

    private static double[] numbers(TupleSet set, String name, Tree written, ScalarEvaluator evaluator) {
        double[] values = new double[StepBudget.requireStorable(set.size(), written)];
        evaluator.budget().spend(values.length, written);
        for (int position = 0; position < values.length; position++) {
            long member = set.get(position)[0];
            values[position] = Members.number(member);
            if (Members.isString(member) || !Double.isFinite(values[position])) {
                throw new Fault(
                        written,
                        name + " can only take finite numbers, but this set has "
                                + evaluator.strings().quote(member) + ".");
            }
        }
        return values;
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }

    public boolean allows(double value) {
        return listed.length > 0
                ? Arrays.stream(listed).anyMatch(choice -> choice == value)
                : value >= least && value <= greatest && (!whole || isWhole(value));
    }
}

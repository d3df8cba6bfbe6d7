package org.extremum.study.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.extremum.ampl.Family;
import org.extremum.ampl.Model;
import org.extremum.ampl.script.Script;
import org.extremum.core.Problem;
import org.extremum.study.Cases;

/** Makes the problem for some parameter values. Any thread may call it. */
public interface Source {
    Problem problem(double[] values, BooleanSupplier cancelled);

    /** Text that changes when the model does. */
    String fingerprint(Cases cases);

    static Source of(Model model, List<String> parameters) {
        return new OfModel(model, model.family(parameters));
    }

    /** The problem, unless the values are ones that the model cannot take. */
    default Optional<Problem> attempt(double[] values) {
        try {
            return Optional.of(problem(values, () -> false));
        } catch (Exception | StackOverflowError refused) {
            return Optional.empty();
        }
    }

    /** A model file, parsed once. */
    record OfModel(Model model, Family family) implements Source {
        @Override
        public Problem problem(double[] values, BooleanSupplier cancelled) {
            return family.instantiate(values, cancelled).problem();
        }

        @Override
        public String fingerprint(Cases cases) {
            Map<String, Double> overrides = new TreeMap<>(Script.overrides(model));
            return model.sources().fingerprint() + (overrides.isEmpty() ? "" : overrides);
        }
    }

    /** Java code has no text to compare, so it is known by what its problems give at a few points. */
    record OfFunction(Function<double[], ? extends Problem> function) implements Source {
        @Override
        public synchronized Problem problem(double[] values, BooleanSupplier cancelled) {
            // One call at a time, since the function may set the parameters of a model that all the cases share.
            return function.apply(values.clone());
        }

        @Override
        public String fingerprint(Cases cases) {
            Fingerprint fingerprint = new Fingerprint();
            for (long index : Fingerprint.spread(cases.size(), Outcomes.PROBES)) {
                attempt(cases.get(index)).ifPresent(fingerprint::add);
            }
            return fingerprint.toString();
        }
    }
}

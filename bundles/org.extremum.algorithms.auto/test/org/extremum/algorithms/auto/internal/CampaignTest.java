package org.extremum.algorithms.auto.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Option;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Residuals;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.algorithm.Verdict;
import org.junit.jupiter.api.Test;

/** The order of attempts, with a context in place of the core that gives verdicts from a script. */
class CampaignTest {
    private static final double START = 2;
    private static final double END = 3;

    private static Problem bowl(int variables) {
        double[] start = new double[variables];
        Arrays.fill(start, START);
        return ProblemBuilder.startingAt(start).minimize(x -> x[0] * x[0]).build();
    }

    private static Verdict verdict(Status status, double objective, double violation, Scope scope) {
        return new Verdict(status, objective, new Residuals(violation, 1), Optional.empty(), scope);
    }

    private static Verdict failure(double objective, double violation) {
        return verdict(Status.FAILED, objective, violation, Scope.LOCAL);
    }

    private static List<String> attempts(int variables, Verdict... verdicts) {
        Script script = new Script(verdicts);
        new Automatic().solve(bowl(variables), script);
        return script.attempts;
    }

    @Test
    void triesOtherAlgorithmsThenOtherSettingsThenOtherStarts() {
        assertEquals(
                List.of(
                        "dense from the start",
                        "sparse from the start",
                        "sparse from an earlier end",
                        "dense from the start, careful",
                        "sparse from the start, careful",
                        "dense from elsewhere",
                        "sparse from elsewhere"),
                attempts(2, failure(1, 0)));
    }

    @Test
    void stopsAtTheFirstOptimum() {
        assertEquals(
                List.of("dense from the start", "sparse from the start"),
                attempts(2, failure(1, 0), verdict(Status.OPTIMAL, 0, 0, Scope.LOCAL)));
    }

    @Test
    void aConflictEndsTheSearchOnlyIfItIsProved() {
        assertEquals(
                1, attempts(2, verdict(Status.INFEASIBLE, 0, 1, Scope.GLOBAL)).size());
        assertTrue(attempts(2, verdict(Status.INFEASIBLE, 0, 1, Scope.LOCAL)).contains("sparse from elsewhere"));
    }

    @Test
    void aLargeProblemNeverMeetsADenseAlgorithm() {
        assertEquals(
                Set.of("sparse"),
                attempts(5000, failure(1, 0)).stream()
                        .map(attempt -> attempt.split(" ")[0])
                        .collect(Collectors.toSet()));
    }

    @Test
    void whenAllFailTheLowestFeasiblePointIsProposed() {
        Script script = new Script(
                verdict(Status.INFEASIBLE, -9, 1, Scope.LOCAL), failure(5, 0), failure(4, 0), failure(-7, 0.5));
        assertEquals("attempt 3", new Automatic().solve(bowl(2), script).reason());
    }

    private record Installed(String id, Set<Ability> abilities) implements AlgorithmDescriptor {
        static final Option<Integer> CARE = Option.integer("care", 0, 0, 1, "How careful to be.");

        @Override
        public String label() {
            return id;
        }

        @Override
        public String description() {
            return id;
        }

        @Override
        public String contributor() {
            return "com.example";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(CARE);
        }

        @Override
        public List<Options> alternatives() {
            return List.of(Options.DEFAULTS.with(CARE, 1));
        }
    }

    /** Gives the verdicts in turn, and the last one ever after. */
    private static final class Script implements SolveContext {
        final List<String> attempts = new ArrayList<>();

        private final Verdict[] verdicts;

        Script(Verdict... verdicts) {
            this.verdicts = verdicts;
        }

        @Override
        public List<AlgorithmDescriptor> candidates() {
            return List.of(
                    new Installed("sparse", Set.of(Ability.DESCENT, Ability.LARGE)),
                    new Installed("stationary", Set.of()),
                    new Installed("dense", Set.of(Ability.DESCENT)));
        }

        @Override
        public Proposal delegate(AlgorithmDescriptor algorithm, Start start, Options options) {
            String place = start.x()[0] == START ? "the start" : start.x()[0] == END ? "an earlier end" : "elsewhere";
            attempts.add(algorithm.id() + " from " + place + (options.isSet(Installed.CARE) ? ", careful" : ""));
            double[] x = start.x().clone();
            x[0] = END;
            return Proposal.stalled(x, start.multipliers(), "attempt " + attempts.size());
        }

        @Override
        public Verdict certify(Proposal proposal) {
            return verdicts[Math.min(attempts.size(), verdicts.length) - 1];
        }

        @Override
        public Options options() {
            return Options.DEFAULTS.with(Automatic.RESTARTS, 2);
        }

        @Override
        public boolean isWarmStart() {
            return false;
        }

        @Override
        public void checkpoint() {}

        @Override
        public void report(Iterate iterate) {}

        @Override
        public void note(String sentence) {}

        @Override
        public Residuals measure(double[] x, double[] multipliers) {
            throw new UnsupportedOperationException();
        }
    }
}

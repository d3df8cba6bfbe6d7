package org.extremum.algorithms.interior.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Options;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Residuals;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.algorithm.Verdict;

/** Stands in for the core, with a measure of the test's choosing. */
final class ScriptedContext implements SolveContext {
    final List<String> notes = new ArrayList<>();
    int iterations = -1;

    private final Function<double[], Residuals> measure;

    ScriptedContext(Function<double[], Residuals> measure) {
        this.measure = measure;
    }

    @Override
    public Options options() {
        return Options.DEFAULTS;
    }

    @Override
    public boolean isWarmStart() {
        return false;
    }

    @Override
    public void checkpoint() {
        assertTrue(iterations < 10_000, "The run does not end by itself.");
    }

    @Override
    public void report(Iterate iterate) {
        iterations++;
        checkpoint();
    }

    @Override
    public void note(String sentence) {
        notes.add(sentence);
    }

    @Override
    public Residuals measure(double[] x, double[] multipliers) {
        return measure.apply(x);
    }

    @Override
    public Verdict certify(Proposal proposal) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<AlgorithmDescriptor> candidates() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Proposal delegate(AlgorithmDescriptor algorithm, Start start, Options options) {
        throw new UnsupportedOperationException();
    }
}

package org.extremum.ampl.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Instance;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.internal.expand.Expander;
import org.extremum.ampl.internal.expand.Expansion;
import org.extremum.ampl.internal.run.Entity;
import org.extremum.ampl.internal.run.ScalarEvaluator;
import org.extremum.ampl.internal.run.StatementRunner;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.value.Members;

/** A program with chosen values for some of its parameters, often none. Every use starts a fresh run. */
final class Scenario {
    static final BooleanSupplier NEVER = () -> false;

    private final ParsedModel program;
    private final List<Diagnostic> warnings;
    private final List<Expansion.Leaf> chosen;
    private final double[] values;

    Scenario(ParsedModel program, List<Diagnostic> warnings, List<Expansion.Leaf> chosen, double[] values) {
        this.program = program;
        this.warnings = warnings;
        this.chosen = chosen;
        this.values = values;
    }

    ParsedModel program() {
        return program;
    }

    /** With further chosen values, which prevail over these. */
    Scenario with(List<Expansion.Leaf> more, double[] theirValues) {
        List<Expansion.Leaf> all = new ArrayList<>(chosen);
        all.addAll(more);
        double[] joined = Arrays.copyOf(values, all.size());
        System.arraycopy(theirValues, 0, joined, values.length, theirValues.length);
        return new Scenario(program, warnings, all, joined);
    }

    /** A run that has not begun. */
    ScalarEvaluator start(BooleanSupplier cancelled) {
        ScalarEvaluator evaluator = new ScalarEvaluator(program, cancelled);
        for (int i = 0; i < values.length; i++) {
            long[] key = evaluator.strings().tuple(chosen.get(i).subscripts());
            evaluator.store().entity(chosen.get(i).symbol()).put(Entity.Layer.CHOSEN, key, Members.of(values[i]));
        }
        return evaluator;
    }

    /** A run that has reached the first solve. Faults in its data are noted; one that stopped it is thrown. */
    ScalarEvaluator prepare(BooleanSupplier cancelled, Findings findings) {
        ScalarEvaluator evaluator = start(cancelled);
        StatementRunner interpreter = new StatementRunner(evaluator, StatementRunner.Host.SILENT, findings);
        interpreter.run();
        findings.throwIfFailed();
        interpreter.validate();
        return evaluator;
    }

    Instance instantiate(BooleanSupplier cancelled) {
        Findings findings = new Findings(program.sources());
        try {
            ScalarEvaluator evaluator = prepare(cancelled, findings);
            Expansion expansion = new Expander(evaluator, new BitSet(), findings).expand();
            evaluator.doubts().forEach(findings::warn);
            return instance(expansion, new double[0], findings.warnings());
        } catch (ModelException failure) {
            throw SheetWarnings.added(SheetWarnings.added(failure, findings.warnings()), warnings);
        } catch (StackOverflowError | OutOfMemoryError e) {
            // Caught here, where the half-built graph is already garbage.
            findings.exhausted(e);
            throw new ModelException(findings.errors());
        }
    }

    Instance instance(Expansion expansion, double[] leaves, List<Diagnostic> more) {
        List<Diagnostic> all = new ArrayList<>(warnings);
        all.addAll(more);
        return new LanguageInstance(this, expansion, leaves, List.copyOf(all));
    }
}

package org.extremum.ampl.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Family;
import org.extremum.ampl.Instance;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.internal.expand.Expander;
import org.extremum.ampl.internal.expand.Expansion;
import org.extremum.ampl.internal.run.ScalarEvaluator;
import org.extremum.ampl.internal.run.StatementRunner;
import org.extremum.ampl.internal.run.Store;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/**
 * Varies parameters of a model in the AMPL language. If they only enter formulas, the model is expanded once with
 * leaves in their place, and each case just works out the leaves. If they shape sets, subscripts or commands, each case
 * is expanded afresh, as it is when a discrete variable is fixed at each value.
 */
final class LanguageFamily implements Family {
    private final ParsedModel program;
    private final Scenario own;
    private final List<String> names;
    private final List<Expansion.Leaf> chosen = new ArrayList<>();
    private final double[] ownValues;
    private final @Nullable Expansion template;

    LanguageFamily(Scenario own, List<String> names) {
        this.program = own.program();
        this.own = own;
        this.names = List.copyOf(names);
        for (String name : names) {
            Expansion.Leaf parameter = ParameterNames.parse(name, program);
            if (chosen.contains(parameter)) {
                throw failure(new Fault(Span.NOWHERE, name + " is named twice."));
            }
            chosen.add(parameter);
        }
        ownValues = ownValues(own.start(Scenario.NEVER));
        template = template(own.start(Scenario.NEVER));
    }

    @Override
    public List<String> parameters() {
        return names;
    }

    @Override
    public double[] values() {
        return ownValues.clone();
    }

    @Override
    public Instance instantiate(double[] values, BooleanSupplier cancelled) {
        if (values.length != chosen.size()) {
            throw new IllegalArgumentException("There are " + values.length + " values for " + names + ".");
        }
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw failure(new Fault(chosen.get(i).symbol(), "The value for " + names.get(i) + " is not a number."));
            }
        }
        Scenario scenario = own.with(chosen, values);
        Expansion shared = template;
        if (shared == null) {
            return scenario.instantiate(cancelled);
        }
        Findings findings = new Findings(program.sources());
        ScalarEvaluator evaluator = scenario.prepare(cancelled, findings);
        findings.throwIfFailed();
        double[] leaves = new double[shared.leaves().size()];
        try {
            for (int i = 0; i < leaves.length; i++) {
                leaves[i] = value(shared.leaves().get(i), evaluator);
            }
        } catch (Fault fault) {
            throw failure(fault);
        }
        return scenario.instance(shared, leaves, List.of());
    }

    private static double value(Expansion.Leaf leaf, ScalarEvaluator evaluator) {
        long[] key = evaluator.strings().tuple(leaf.subscripts());
        return Members.number(evaluator.store().value(leaf.symbol(), key, leaf.place()));
    }

    private double[] ownValues(ScalarEvaluator evaluator) {
        // The model may be incomplete without the chosen parameters, so only faults in their own subscripts count.
        new StatementRunner(evaluator, StatementRunner.Host.SILENT, new Findings(program.sources())).run();
        double[] values = new double[chosen.size()];
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = value(chosen.get(i), evaluator);
            } catch (Fault fault) {
                if (fault.start() == Span.NOWHERE.start() && isOutside(chosen.get(i), evaluator)) {
                    throw failure(fault);
                }
                values[i] = Double.NaN;
            }
        }
        return values;
    }

    private static boolean isOutside(Expansion.Leaf leaf, ScalarEvaluator evaluator) {
        return !evaluator
                .store()
                .domain(leaf.symbol())
                .contains(evaluator.strings().tuple(leaf.subscripts()));
    }

    /** The expansion that serves every case, if there is one. */
    private @Nullable Expansion template(ScalarEvaluator evaluator) {
        List<Symbol> symbols = new ArrayList<>();
        for (Expansion.Leaf leaf : chosen) {
            if (leaf.symbol().isDecision()) {
                return null;
            }
            symbols.add(leaf.symbol());
        }
        BitSet varying = program.dependents(symbols);
        Findings findings = new Findings(program.sources());
        evaluator.store().watch(varying);
        try {
            new StatementRunner(evaluator, StatementRunner.Host.SILENT, findings).run();
            findings.throwIfFailed();
            return new Expander(evaluator, varying, findings).expand();
        } catch (Store.WatchedRead | ModelException | StackOverflowError | OutOfMemoryError structural) {
            return null;
        }
    }

    private ModelException failure(Fault fault) {
        return new ModelException(program.sources().diagnostic(Diagnostic.Severity.ERROR, fault));
    }
}

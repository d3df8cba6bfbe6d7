package org.extremum.ampl.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Instance;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.internal.expand.Expansion;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.script.Script;
import org.extremum.ampl.script.Tunable;
import org.extremum.core.Problem;
import org.extremum.core.Result;

/** An expanded model in the AMPL language. */
final class LanguageInstance implements Instance, Script {
    private final Scenario scenario;
    private final Expansion expansion;
    private final double[] leaves;
    private final List<Diagnostic> warnings;

    LanguageInstance(Scenario scenario, Expansion expansion, double[] leaves, List<Diagnostic> warnings) {
        this.scenario = scenario;
        this.expansion = expansion;
        this.leaves = leaves;
        this.warnings = warnings;
    }

    Scenario scenario() {
        return scenario;
    }

    @Override
    public Problem problem() {
        return expansion.model().problem(leaves);
    }

    @Override
    public List<Diagnostic> warnings() {
        return warnings;
    }

    @Override
    public String output(Result result) {
        return hasCommands()
                ? new ScriptRun(scenario.start(Scenario.NEVER), this, request -> result, 1)
                        .run()
                        .output()
                : "";
    }

    @Override
    public boolean hasCommands() {
        for (Statement statement : scenario.program().statements()) {
            if (!statement.isSilent()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Outcome run(Solving solving, BooleanSupplier stopped) {
        return new ScriptRun(scenario.start(stopped), this, solving, Integer.MAX_VALUE).run();
    }

    @Override
    public Set<String> files() {
        return scenario.program().sources().texts().keySet();
    }

    @Override
    public Optional<SourceRange> declaration(String name) {
        List<Symbol> symbols = scenario.program().symbols();
        for (int i = symbols.size() - 1; i >= 0; i--) {
            if (symbols.get(i).name().equals(name)) {
                return Optional.of(scenario.program().sources().range(symbols.get(i)));
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<SourceRange> variableDeclaration(int variable) {
        return Optional.of(
                scenario.program().sources().range(expansion.variables().symbol(variable)));
    }

    @Override
    public Optional<SourceRange> constraintDeclaration(int constraint) {
        return Optional.of(
                scenario.program().sources().range(expansion.constraints().symbol(constraint)));
    }

    @Override
    public Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        tunables().forEach(tunable -> parameters.put(tunable.name(), tunable.value()));
        return Collections.unmodifiableMap(parameters);
    }

    @Override
    public List<Tunable> tunables() {
        return Tunables.of(scenario);
    }
}

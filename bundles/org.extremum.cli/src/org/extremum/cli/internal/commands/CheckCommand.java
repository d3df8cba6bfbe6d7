package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Syntax;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.Integrality;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.Solver;
import org.extremum.core.text.Numbers;
import org.extremum.run.Input;
import org.extremum.run.Remark;
import org.extremum.run.Request;
import org.extremum.run.Runner;

/** Reads and expands models without solving them. Like a compiler, it writes their faults to standard error. */
final class CheckCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "check",
                "Report the errors and the size of models, without solving them.",
                SolverFlags.MODELS,
                List.of(SolverFlags.DATA, SolverFlags.ENCODING),
                List.of("extremum check beam.mod --data steel.dat"));
    }

    @Override
    public ExitCode run(Arguments arguments, Console console) throws IOException {
        SolverFlags flags = new SolverFlags(arguments, console);
        Runner runner = flags.runner(Solver.standard());
        ExitCode exitCode = ExitCode.SUCCESS;
        for (Request request : flags.requests(flags.algorithm(), Options.DEFAULTS)) {
            if (runner.isCancelled()) {
                return exitCode.and(ExitCode.NOT_OPTIMAL);
            }
            console.showStatus("Reading " + request.model());
            exitCode = exitCode.and(check(request.model(), runner.read(request), console));
        }
        return exitCode;
    }

    private static ExitCode check(String model, Input input, Console console) throws IOException {
        int errors = 0;
        for (Remark remark : input.remarks()) {
            console.tell(remark.rendered());
            errors += remark.error() ? 1 : 0;
        }
        if (input.failure().isPresent()) {
            Diagnosis failure = input.failure().get();
            console.print(model + ": " + (errors > 0 ? Numbers.count(errors, "error") + "." : failure.message()));
            return ExitCode.of(failure.status());
        }
        Problem problem = input.problem().get();
        Optional<String> undefined = problem.explainUndefined(startWithinBounds(problem));
        if (undefined.isPresent()) {
            console.tell(model + ": warning: At the starting point, " + undefined.get() + ".");
        }
        console.print(model + ": no errors. " + describe(problem));
        return ExitCode.SUCCESS;
    }

    private static double[] startWithinBounds(Problem problem) {
        double[] start = problem.start();
        Bounds bounds = problem.variableBounds();
        for (int i = 0; i < start.length; i++) {
            start[i] = bounds.clamp(i, start[i]);
        }
        return start;
    }

    private static String describe(Problem problem) {
        Bounds variables = problem.variableBounds();
        Bounds constraints = problem.constraintBounds();
        int bounded = 0;
        for (int i = 0; i < variables.size(); i++) {
            bounded += variables.isFree(i) ? 0 : 1;
        }
        int equalities = 0;
        int nonlinear = 0;
        for (int i = 0; i < constraints.size(); i++) {
            equalities += constraints.isFixed(i) ? 1 : 0;
            nonlinear += problem.isLinear(i) ? 0 : 1;
        }
        String goal = (problem.sense() == Sense.MAXIMIZE ? "Maximises" : "Minimises")
                + (problem.isObjectiveLinear() ? " a linear" : " a nonlinear") + " objective over "
                + Numbers.count(variables.size(), "variable") + " (" + Numbers.count(bounded) + " bounded"
                + problem.part(Integrality.class)
                        .map(discrete -> ", " + Numbers.count(discrete.variables().length) + " discrete")
                        .orElse("")
                + ")";
        if (constraints.size() == 0) {
            return goal + " with no constraints.";
        }
        return goal + " with " + Numbers.count(constraints.size(), "constraint") + " (" + Numbers.count(equalities)
                + (equalities == 1 ? " equality, " : " equalities, ") + Numbers.count(nonlinear) + " nonlinear).";
    }
}

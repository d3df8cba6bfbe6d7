package org.extremum.ampl.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Instance;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.internal.expand.Expander;
import org.extremum.ampl.internal.run.Entity;
import org.extremum.ampl.internal.run.Environment;
import org.extremum.ampl.internal.run.NamedProblem;
import org.extremum.ampl.internal.run.Rays;
import org.extremum.ampl.internal.run.ScalarEvaluator;
import org.extremum.ampl.internal.run.StatementRunner;
import org.extremum.ampl.internal.run.Store;
import org.extremum.ampl.internal.run.Transcript;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.ampl.script.Script;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;
import org.extremum.expression.graph.Operator;

/**
 * Runs a program from its start to its end. The first solve takes the problem of the instance, which keeps no values,
 * and each later one expands the model as it then stands.
 */
final class ScriptRun implements StatementRunner.Host {
    private final ScalarEvaluator evaluator;
    private final Environment environment;
    private final Instance first;
    private final Script.Solving solving;
    private final int mostSolves;
    private final Findings findings;
    private final Transcript transcript;
    private final StatementRunner runner;
    private int solves;

    ScriptRun(ScalarEvaluator evaluator, Instance first, Script.Solving solving, int mostSolves) {
        this.evaluator = evaluator;
        this.environment = evaluator.environment();
        this.first = first;
        this.solving = solving;
        this.mostSolves = mostSolves;
        this.findings = new Findings(evaluator.program().sources());
        this.transcript = new Transcript(evaluator);
        this.runner = new StatementRunner(evaluator, this, findings);
    }

    Script.Outcome run() {
        Script.Ending ending = Script.Ending.COMPLETE;
        try {
            runner.run();
        } catch (CancellationException stopped) {
            ending = Script.Ending.STOPPED;
            transcript.note("The script was stopped here.");
        } catch (ModelException unexpandable) {
            ending = Script.Ending.FAILED;
        }

        evaluator.program().sources().doubts().forEach(findings::warn);
        evaluator.doubts().forEach(findings::warn);
        List<Diagnostic> diagnostics = new ArrayList<>(findings.warnings());
        for (Diagnostic error : findings.errors()) {
            transcript.note(error.toString());
            if (runner.hasSolvesAhead()) {
                ending = Script.Ending.FAILED;
                diagnostics.add(error);
            }
        }
        return new Script.Outcome(
                ending,
                transcript.output(),
                transcript.files(),
                transcript.isFull(),
                diagnostics,
                environment.options());
    }

    @Override
    public boolean solve(Statement.Solve command) {
        if (solves == mostSolves) {
            return false;
        }
        if (solves == Limits.SOLVES) {
            throw Fault.limit(
                    command,
                    "The script has made " + Numbers.count(Limits.SOLVES) + " solves. Look for a loop without end.");
        }
        Problem problem = solves++ == 0 ? first.problem() : expand();
        Environment.Member objective = environment.objective();
        String name = environment.problem().name().isEmpty() && objective != null
                ? objective.label(evaluator)
                : environment.problem().name();
        Result result = solving.solve(
                new Script.Task(evaluator.program().sources().range(command), name, problem, environment.options()));

        Point point = result.lastPoint();
        boolean hasPoint = point != Point.NONE && point.variables().size() == problem.variableCount();
        Status status = result.status();
        if (!hasPoint
                && !List.of(Status.INFEASIBLE, Status.UNBOUNDED, Status.LIMIT).contains(status)) {
            return false;
        }
        List<Environment.Member> variables = members(Symbol.Kind.VARIABLE);
        List<Environment.Member> constraints = members(Symbol.Kind.CONSTRAINT);
        Rays rays =
                new Rays(problem, status, status == Status.UNBOUNDED ? variables : constraints, solving::solveAside);
        environment.setResult(result, problem.sense(), rays);
        if (hasPoint) {
            install(point, variables, constraints);
        }
        return true;
    }

    private Problem expand() {
        findings.throwIfFailed();
        runner.validate();
        return new Expander(evaluator, new BitSet(), findings).expand().model().problem(new double[0]);
    }

    /** The values and duals are seen by the commands that follow, and are where the next solve starts. */
    private void install(Point point, List<Environment.Member> variables, List<Environment.Member> constraints) {
        Store store = evaluator.store();
        for (int i = 0; i < variables.size(); i++) {
            Environment.Member member = variables.get(i);
            store.entity(member.symbol())
                    .put(
                            Entity.Layer.REDUCED_COST,
                            member.key(),
                            rounded(point.variables().dual(i)));
            if (!environment.problem().isHeld(member.symbol(), member.key())) {
                store.assign(
                        member.symbol(), member.key(), rounded(point.variables().value(i)));
            }
        }
        for (int i = 0; i < Math.min(constraints.size(), point.constraints().size()); i++) {
            store.assign(
                    constraints.get(i).symbol(),
                    constraints.get(i).key(),
                    rounded(point.constraints().dual(i)));
        }
    }

    /** The variables or the constraints of the problem, in the order in which it was expanded. */
    private List<Environment.Member> members(Symbol.Kind kind) {
        NamedProblem problem = environment.problem();
        List<Environment.Member> members = new ArrayList<>();
        for (Symbol symbol : environment.inProblem(kind)) {
            TupleSet domain = evaluator.store().domain(symbol);
            for (long position = 0; position < domain.size(); position++) {
                long[] key = domain.get(position);
                if (kind == Symbol.Kind.VARIABLE ? problem.includes(symbol, key) : !problem.isHeld(symbol, key)) {
                    members.add(new Environment.Member(symbol, key));
                }
            }
        }
        return members;
    }

    private long rounded(double value) {
        double places = environment.numericOption("solution_round");
        double digits = environment.numericOption("solution_precision");
        return Members.of(
                !Double.isNaN(places)
                        ? Operator.ROUND.apply(value, places)
                        : digits > 0 ? Operator.PRECISION.apply(value, digits) : value);
    }

    @Override
    public void write(Statement command) {
        transcript.write(command);
    }

    @Override
    public boolean hasWritten(String file) {
        return transcript.hasWritten(file);
    }
}

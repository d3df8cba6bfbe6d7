package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Span;

/** Runs a program's statements. What becomes of {@code solve} and of output is up to a host. */
public final class StatementRunner {
    /** Takes the commands that reach outside the model. */
    public interface Host {
        /** Stops at the first solve and writes nothing. */
        Host SILENT = new Host() {};

        /** Returns whether the run goes on. */
        default boolean solve(Statement.Solve command) {
            return false;
        }

        /** Takes a command that prints, writes a table or closes a file. */
        default void write(Statement command) {}

        /** Whether the run has sent output to a file of this name. */
        default boolean hasWritten(String file) {
            return false;
        }
    }

    /** How a statement ended. */
    private enum Flow {
        NEXT,
        JUMP,
        STOP
    }

    /** What a statement or a pass through a loop costs, in steps. */
    private static final int STATEMENT = 20;

    private final ScalarEvaluator evaluator;
    private final Host host;
    private final Assignments assignments;
    private final Validator validator;
    private final FileInput input;
    private final Findings findings;
    private final List<Statement.Check> checks = new ArrayList<>();
    private Statement.Jump jump = new Statement.Jump(false, "", -1, -1);
    private Located current = Span.NOWHERE;
    private int reached;

    public StatementRunner(ScalarEvaluator evaluator, Host host, Findings findings) {
        this.findings = findings;
        this.evaluator = evaluator;
        this.host = host;
        this.assignments = new Assignments(evaluator);
        this.validator = new Validator(evaluator);
        this.input = new FileInput(evaluator, assignments, host);
    }

    /** Runs until the host or the program stops it. A fault in data is noted; one in a command also ends the run. */
    public void run() {
        List<Statement> statements = evaluator.program().statements();
        try {
            for (; reached < statements.size(); reached++) {
                Statement statement = statements.get(reached);
                if (statement instanceof Statement.Check check
                        && !evaluator.environment().isSolved()) {
                    checks.add(check);
                } else if (execute(statement) == Flow.STOP) {
                    return;
                }
            }
        } catch (Fault fault) {
            findings.error(fault);
            validator.reportBlanks(findings);
        } catch (StackOverflowError | OutOfMemoryError e) {
            findings.error(Fault.exhausted(current, e));
        }
    }

    /** Holds the data to their declarations and to the check statements, as they stand after the run. */
    public void validate() {
        // The checks' dummy indices share their slots with those of any loop around the solve.
        long[] outer = evaluator.frame();
        evaluator.leave(outer.clone());
        validator.validate(checks, findings);
        evaluator.leave(outer);
    }

    /** Whether the run ended where it might yet have come to a solve. */
    public boolean hasSolvesAhead() {
        List<Statement> statements = evaluator.program().statements();
        return Statement.anyMaySolve(statements.subList(reached, statements.size()));
    }

    private Flow solve(Statement.Solve command) {
        evaluator.environment().problem().refresh();
        if (!host.solve(command)) {
            return Flow.STOP;
        }
        evaluator.budget().renew();
        // These data have been checked. A set may now change and leave some of them without use.
        for (Symbol symbol : evaluator.environment().declared()) {
            evaluator.store().entity(symbol).data().clear();
        }
        return Flow.NEXT;
    }

    private Flow execute(List<Statement> block) {
        for (Statement statement : block) {
            Flow flow = execute(statement);
            if (flow != Flow.NEXT) {
                return flow;
            }
        }
        return Flow.NEXT;
    }

    private Flow execute(Statement statement) {
        current = statement;
        evaluator.budget().spend(STATEMENT, statement);
        if (statement instanceof Statement.For loop) {
            return forLoop(loop);
        } else if (statement instanceof Statement.Repeat loop) {
            return repeatLoop(loop);
        } else if (statement instanceof Statement.If choice) {
            return execute(evaluator.holds(choice.condition()) ? choice.then() : choice.otherwise());
        } else if (statement instanceof Statement.Jump taken) {
            jump = taken;
            return Flow.JUMP;
        } else if (statement instanceof Statement.Solve solve) {
            return solve(solve);
        } else if (statement instanceof Statement.Quit) {
            return Flow.STOP;
        }
        act(statement);
        return findings.isStopped() ? Flow.STOP : Flow.NEXT;
    }

    private void act(Statement statement) {
        if (statement instanceof Statement.Declaration declaration) {
            evaluator.environment().declare(declaration);
        } else if (statement instanceof Statement.Data data) {
            assignments.load(data, findings);
        } else if (statement instanceof Statement.LetSuffix let) {
            assignments.let(let);
        } else if (statement instanceof Statement.Compose compose) {
            evaluator.environment().compose(compose.problem(), compose.members());
        } else if (statement instanceof Statement.Select select) {
            assignments.select(select.problem());
        } else if (statement instanceof Statement.Reset reset) {
            assignments.reset(reset);
            if (reset.extent() == Statement.Extent.MODEL) {
                checks.clear();
            }
        } else if (statement instanceof Statement.Let let) {
            assignments.let(let.indexing(), let.target(), let.value());
        } else if (statement instanceof Statement.Hold hold) {
            assignments.hold(hold);
        } else if (statement instanceof Statement.Choose choose) {
            assignments.choose(choose.objective());
        } else if (statement instanceof Statement.Setting setting) {
            assignments.set(setting);
        } else if (statement instanceof Statement.Check check) {
            validator.check(check);
        } else {
            transfer(statement);
        }
    }

    private void transfer(Statement statement) {
        if (statement instanceof Statement.Read read) {
            input.read(read);
        } else if (statement instanceof Statement.Load load) {
            input.load(load, findings);
        } else if (statement instanceof Statement.Transfer transfer && !transfer.writes()) {
            input.read(transfer, findings);
        } else {
            if (statement instanceof Statement.Close close) {
                Tree file = close.file();
                input.close(file == null ? null : evaluator.text(file));
            }
            host.write(statement);
        }
    }

    private Flow forLoop(Statement.For loop) {
        // The set is fixed before the first pass, whatever the body does to it.
        TupleSet passes = evaluator.sets().of(loop.indexing(), loop.indexing().dimension());
        StepBudget.requireWalkable(passes.size(), loop.indexing());
        for (long position = 0; position < passes.size(); position++) {
            evaluator.budget().spend(STATEMENT, loop);
            long[] tuple = passes.get(position);
            for (int i = 0; i < tuple.length; i++) {
                evaluator.frame()[loop.indexing().slots()[i]] = tuple[i];
            }
            Flow flow = execute(loop.body());
            if (ends(flow, loop.label())) {
                return after(flow, loop.label());
            }
        }
        return Flow.NEXT;
    }

    private Flow repeatLoop(Statement.Repeat loop) {
        boolean again = true;
        while (again && evaluator.holds(loop.before())) {
            evaluator.budget().spend(STATEMENT, loop);
            Flow flow = execute(loop.body());
            if (ends(flow, loop.label())) {
                return after(flow, loop.label());
            }
            again = evaluator.holds(loop.after());
        }
        return Flow.NEXT;
    }

    private boolean ends(Flow flow, String label) {
        return flow == Flow.STOP || (flow == Flow.JUMP && (jump.leaves() || !isAimedAt(label)));
    }

    private Flow after(Flow flow, String label) {
        return flow == Flow.JUMP && isAimedAt(label) ? Flow.NEXT : flow;
    }

    private boolean isAimedAt(String label) {
        return jump.label().isEmpty() || jump.label().equals(label);
    }
}

package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.Statement;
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
        default boolean solve() {
            return false;
        }

        /** Returns whether the run goes on. */
        default boolean print(Statement.Print command) {
            return true;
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
    private final List<Statement.Check> checks = new ArrayList<>();
    private Statement.Jump jump = new Statement.Jump(false, "", -1, -1);
    private Located current = Span.NOWHERE;

    public StatementRunner(ScalarEvaluator evaluator, Host host) {
        this.evaluator = evaluator;
        this.host = host;
        this.assignments = new Assignments(evaluator);
        this.validator = new Validator(evaluator);
    }

    /** Runs until the host or the program stops it. A fault in data is noted; one in a command also ends the run. */
    public void run(Findings findings) {
        try {
            for (Statement statement : evaluator.program().statements()) {
                if (statement instanceof Statement.Data data) {
                    assignments.load(data, findings);
                } else if (statement instanceof Statement.Check check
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
    public void validate(Findings findings) {
        validator.validate(checks, findings);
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
        } else if (statement instanceof Statement.Solve) {
            return host.solve() ? Flow.NEXT : Flow.STOP;
        } else if (statement instanceof Statement.Print print) {
            return host.print(print) ? Flow.NEXT : Flow.STOP;
        } else if (statement instanceof Statement.Quit) {
            return Flow.STOP;
        }
        act(statement);
        return Flow.NEXT;
    }

    private void act(Statement statement) {
        if (statement instanceof Statement.Declaration declaration) {
            evaluator.environment().declared().add(declaration.symbol());
        } else if (statement instanceof Statement.Let let) {
            assignments.let(let.indexing(), let.target(), let.value());
        } else if (statement instanceof Statement.Hold hold) {
            assignments.hold(hold);
        } else if (statement instanceof Statement.Choose choose) {
            assignments.choose(choose.objective());
        } else if (statement instanceof Statement.Setting setting) {
            assignments.set(setting);
        } else {
            validator.check((Statement.Check) statement);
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

package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.syntax.Statement;

/** Puts the statements of a model and of the data files given with it in the order in which they are to run. */
final class RunningOrder {
    private RunningOrder() {}

    /**
     * Data that is given with the model, or that no solve follows, comes first. The commands of a data file come before
     * the first statement that may solve.
     */
    static List<Statement> of(List<Statement> model, List<Statement> dataFiles, List<Statement> sheets) {
        List<Statement> all = new ArrayList<>();
        List<Statement> late = withoutData(dataFiles, 0, all);
        all.addAll(sheets);
        List<Statement> rest = withoutData(model, trailingData(model), all);
        int solve = 0;
        while (solve < rest.size() && !rest.get(solve).maySolve()) {
            solve++;
        }
        all.addAll(rest.subList(0, solve));
        all.addAll(late);
        all.addAll(rest.subList(solve, rest.size()));
        return all;
    }

    /** Where the data of MathProg's layout may begin: below the last solve. Without one, an assignment rules it out. */
    private static int trailingData(List<Statement> model) {
        boolean assigns = false;
        for (int i = model.size() - 1; i >= 0; i--) {
            if (model.get(i).maySolve()) {
                return i + 1;
            }
            assigns |= model.get(i) instanceof Statement.Let || model.get(i) instanceof Statement.Hold;
        }
        return assigns ? model.size() : 0;
    }

    /** Moves the data from a position up to the next reset into a list, and returns what is left. */
    private static List<Statement> withoutData(List<Statement> statements, int from, List<Statement> data) {
        List<Statement> rest = new ArrayList<>(statements.subList(0, from));
        boolean reset = false;
        for (Statement statement : statements.subList(from, statements.size())) {
            reset |= statement instanceof Statement.Reset command && command.extent() != Statement.Extent.OPTIONS;
            (statement instanceof Statement.Data && !reset ? data : rest).add(statement);
        }
        return rest;
    }
}

package org.extremum.linalg.internal.symbolic;

import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.internal.ordering.Adjacency;
import org.extremum.linalg.internal.ordering.Ordering;
import org.extremum.linalg.parallel.Team;

/** The plan of a factorisation, with its predicted size and work. */
public record SymbolicFactor(
        AssemblyTree tree,
        LowerTriangle matrix,
        FrontIndices indices,
        int[][] parts,
        long factorSize,
        double operationCount) {
    /** Up to this order, finding an order costs more than it saves. */
    private static final int LARGEST_DENSE_ORDER = 40;
    /** With fewer operations for each vertex and edge, a dozen factorisations do not repay nested dissection. */
    private static final double OPERATIONS_WORTH_DISSECTING = 3000;
    /** Nor do they repay the warming up of its code. */
    private static final double LEAST_OPERATIONS_DISSECTED = 5e8;

    public static SymbolicFactor of(SparsePattern pattern, Team team) {
        int order = pattern.rowCount();
        int[] identity = new int[order];
        for (int k = 0; k < order; k++) {
            identity[k] = k;
        }
        if (order > LARGEST_DENSE_ORDER) {
            return withPairs(pattern, identity, team);
        }
        AssemblyTree tree = AssemblyTree.single(identity);
        LowerTriangle matrix = new LowerTriangle(pattern, identity, team.checkpointOf(Team.CALLER));
        FrontIndices indices = new FrontIndices(tree, matrix, team.checkpointOf(Team.CALLER));
        double operations = order * (order - 1.0) * (2 * order + 5) / 6;
        return new SymbolicFactor(tree, matrix, indices, new int[][] {{0}}, order * (order + 1) / 2, operations);
    }

    /** A plan that has each row in the same front as its mate. */
    public static SymbolicFactor withPairs(SparsePattern pattern, int[] mate, Team team) {
        Runnable checkpoint = team.checkpointOf(Team.CALLER);
        EliminationTree columns = bestOrder(Adjacency.of(pattern, checkpoint), mate, team);
        AssemblyTree tree = Amalgamation.of(columns, mate);
        checkpoint.run();
        LowerTriangle matrix = new LowerTriangle(pattern, tree.original, checkpoint);
        FrontIndices indices = new FrontIndices(tree, matrix, checkpoint);
        return new SymbolicFactor(
                tree, matrix, indices, TreePartition.of(tree), columns.factorSize(), columns.operationCount());
    }

    private static EliminationTree bestOrder(Adjacency graph, int[] mate, Team team) {
        Runnable checkpoint = team.checkpointOf(Team.CALLER);
        Ordering ordering = new Ordering(graph, mate);
        checkpoint.run();
        EliminationTree local = new EliminationTree(graph, ordering.byMinimumDegree(team), checkpoint);
        double graphSize = (double) graph.size() + graph.start()[graph.size()];
        if (local.operationCount() < LEAST_OPERATIONS_DISSECTED + OPERATIONS_WORTH_DISSECTING * graphSize) {
            return local;
        }
        EliminationTree dissected = new EliminationTree(graph, ordering.byNestedDissection(team), checkpoint);
        return dissected.operationCount() < local.operationCount() ? dissected : local;
    }

    /** In the units of {@link AssemblyTree#cost}, if no pivot is delayed. */
    public double plannedCost() {
        double sum = 0;
        for (int f = 0; f < tree.frontCount(); f++) {
            sum += AssemblyTree.cost(tree.pivotCount(f), tree.borderSize(f));
        }
        return sum;
    }
}

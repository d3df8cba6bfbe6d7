package org.extremum.linalg.internal.numeric;

import org.extremum.linalg.Inertia;
import org.extremum.linalg.internal.symbolic.AssemblyTree;
import org.extremum.linalg.internal.symbolic.SymbolicFactor;
import org.extremum.linalg.parallel.Team;

/** The multifrontal method (Duff and Reid 1983) for one analysis. */
final class Multifrontal {
    final ScaledMatrix matrix;

    private final int[] original;
    private final Team team;
    private final FrontBatch[] parts;
    private final FrontWorker[] workers;
    private final double[] work;

    Multifrontal(SymbolicFactor analysis, Team team) {
        this.team = team;
        AssemblyTree tree = analysis.tree();
        original = tree.original;
        matrix = new ScaledMatrix(analysis.matrix());
        work = new double[original.length];
        long entries = 1;
        for (int f = 0; f < tree.frontCount(); f++) {
            entries += tree.entries(f);
        }
        double density = Math.min(1, 1.1 * analysis.factorSize() / entries);
        parts = new FrontBatch[analysis.parts().length];
        for (int p = 0; p < parts.length; p++) {
            parts[p] = new FrontBatch(tree, analysis.parts()[p], density);
        }
        Contributions contributions = new Contributions(parts, tree.frontCount());
        workers = new FrontWorker[Math.min(team.size(), parts.length)];
        for (int member = 0; member < workers.length; member++) {
            workers[member] = new FrontWorker(analysis, matrix, contributions, team, member);
        }
    }

    /**
     * Factorises the loaded matrix. Gives up, returning false, if delayed pivots raise the cost of a part by more than
     * {@code allowance}.
     */
    boolean factor(PivotRule rule, double allowance) {
        for (FrontBatch part : parts) {
            part.clear();
        }
        int top = parts.length - 1;
        if (top > 0) {
            team.run(top, (p, member) -> workers[member].factor(parts[p], rule, budget(p, allowance), false));
            if (!isWithin(allowance)) {
                return false;
            }
        }
        workers[Team.CALLER].factor(parts[top], rule, budget(top, allowance), true);
        return isWithin(allowance);
    }

    private double budget(int part, double allowance) {
        return parts[part].plannedCost + allowance;
    }

    private boolean isWithin(double allowance) {
        for (int p = 0; p < parts.length; p++) {
            if (parts[p].cost > budget(p, allowance)) {
                return false;
            }
        }
        return true;
    }

    /** In the units of {@link AssemblyTree#cost}. */
    double plannedCost() {
        double sum = 0;
        for (FrontBatch part : parts) {
            sum += part.plannedCost;
        }
        return sum;
    }

    /** What delayed pivots added to the cost of the last factorisation. */
    double excess() {
        double sum = 0;
        for (FrontBatch part : parts) {
            sum += part.cost - part.plannedCost;
        }
        return sum;
    }

    /** See {@link StoredFactor#inflation}. */
    double inflation() {
        double largest = 0;
        for (FrontBatch part : parts) {
            largest = Math.max(largest, part.factor.inflation);
        }
        return largest;
    }

    /** See {@link StoredFactor#cancellation}. */
    double cancellation() {
        double largest = 0;
        for (FrontBatch part : parts) {
            largest = Math.max(largest, part.factor.cancellation);
        }
        return largest;
    }

    Inertia inertia() {
        int positive = 0;
        int negative = 0;
        for (FrontBatch part : parts) {
            positive += part.factor.positive;
            negative += part.factor.negative;
        }
        return new Inertia(positive, negative, work.length - positive - negative);
    }

    long factorSize() {
        long sum = 0;
        for (FrontBatch part : parts) {
            sum += part.factor.size();
        }
        return sum;
    }

    void solve(double[] x) {
        for (int k = 0; k < work.length; k++) {
            work[k] = x[original[k]] * matrix.scale[k];
        }
        for (FrontBatch part : parts) {
            part.factor.forward(work);
        }
        for (int p = parts.length - 1; p >= 0; p--) {
            parts[p].factor.backward(work);
        }
        for (int k = 0; k < work.length; k++) {
            x[original[k]] = work[k] * matrix.scale[k];
        }
    }
}

package org.extremum.core.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Enclosure;
import org.extremum.core.formula.Formula;
import org.extremum.core.formula.Interval;
import org.extremum.core.toolkit.Linearity;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;
import org.extremum.linalg.arrays.Vectors;

/**
 * Looks for a proof that no point is feasible: from intervals, then from a sum of linear rows that enclose the
 * constraints, then with tangents of the convex ones added. See docs/evaluation.md.
 */
public final class Refutation {
    /** Covers the rounding in slopes and constants that were multiplied out. */
    private static final double LEAST_TOLERANCE = 1e-13;

    private static final int TANGENT_ROUNDS = 40;

    /** The work of each stage, in floating-point operations: an allowance, and more for each entry of the Jacobian. */
    private static final double BASE_WORK = 3e8;

    private static final double LINEAR_WORK = 1e5;
    private static final double TANGENT_WORK = 1e4;

    private final Problem problem;
    private final Enclosure enclosure;
    private final CompressedRows entries;
    private final double tolerance;
    private final Runnable checkpoint;
    private final Bounds declared;

    /** One for each constraint. */
    private final List<Slab> rows = new ArrayList<>();

    /** The sum that each slab beyond the constraints' own is a tangent of. */
    private List<ConvexSum> tangentSources = List.of();

    /** Where the latest search for least violation ended. */
    private double[] reached;

    private Refutation(
            Problem problem,
            Enclosure enclosure,
            CompressedRows entries,
            double[] x,
            double tolerance,
            Runnable checkpoint) {
        this.problem = problem;
        this.enclosure = enclosure;
        this.entries = entries;
        this.tolerance = tolerance;
        this.checkpoint = checkpoint;
        reached = x;
        declared = problem.variableBounds();
        Bounds limits = problem.constraintBounds();
        for (int i = 0; i < limits.size(); i++) {
            checkpoint.run();
            rows.add(Slab.of(enclosure.row(i), new Interval(limits.lower(i), limits.upper(i)), declared, tolerance));
        }
    }

    /**
     * Empty if no proof was found, which says nothing.
     *
     * @param problem whole and unscaled, with first derivatives
     * @param x where the search starts, best a point of least violation
     * @param weights rough Farkas weights, positive for a constraint's upper bound. They may be poor or all zero.
     * @param tolerance the proof holds even if every limit may be missed by this much, relative to its terms
     * @param checkpoint run often; it may throw to cancel
     */
    public static Optional<Contradiction> prove(
            Problem problem,
            Optional<Formula> formula,
            double[] x,
            double[] weights,
            double tolerance,
            Runnable checkpoint) {
        double slack = Math.max(tolerance, LEAST_TOLERANCE);
        Optional<Contradiction> proof = formula.flatMap(known -> known.contradiction(slack));
        Optional<Enclosure> written = formula.flatMap(known -> known.enclosure(slack));
        boolean measurable = problem.derivatives() != Derivatives.NONE
                && IntStream.range(0, problem.constraintCount()).anyMatch(problem::isLinear);
        if (proof.isPresent() || problem.constraintCount() == 0 || written.isEmpty() && !measurable) {
            return proof;
        }
        double[] start = IntStream.range(0, x.length)
                .mapToDouble(j -> problem.variableBounds().clamp(j, Double.isFinite(x[j]) ? x[j] : 0))
                .toArray();
        SparsePattern pattern = problem.jacobianPattern();
        CompressedRows entries = CompressedRows.entriesOf(pattern);
        Enclosure enclosure =
                written.orElseGet(() -> new MeasuredEnclosure(problem, new RowTangents(problem, entries, start)));
        Refutation refutation = new Refutation(problem, enclosure, entries, start, slack, checkpoint);
        Work work = refutation.work(LINEAR_WORK);
        proof = refutation.search(refutation.rows, false, start, weights, work);
        if (proof.isPresent() || written.isEmpty() || Linearity.hasLinearConstraints(refutation.problem)) {
            return proof;
        }
        return refutation
                .search(refutation.rows, true, start, weights, work)
                .or(() -> refutation.byTangents(formula.get(), start, weights));
    }

    private Work work(double perEntry) {
        return new Work(BASE_WORK + perEntry * (entries.size() + declared.size()), checkpoint);
    }

    /**
     * @param implied whether to use the bounds that the constraints imply. The declared ones come first, since in an
     *     infeasible problem the implied ones may run off to any size.
     */
    private Optional<Contradiction> search(List<Slab> slabs, boolean implied, double[] x, double[] weights, Work work) {
        Polyhedron polyhedron = new Polyhedron(slabs, implied ? enclosure.box() : loosened(declared), work);
        LeastViolation least = new LeastViolation(polyhedron, polyhedron.scaledPoint(x));
        double[] proof = null;
        if (!least.isInside()) {
            FarkasSum sum = new FarkasSum(polyhedron, least.point);
            proof = sum.refine(sum.withBox(polyhedron.scaledWeights(weights)));
            if (proof == null) {
                least.minimise(work);
                proof = sum.refine(least.excesses);
            }
        }
        double[] end = polyhedron.originalPoint(least.point);
        reached = Vectors.isFinite(end) ? end : x;
        return proof == null ? Optional.empty() : Optional.of(name(proof, implied));
    }

    /** The remainders may have run off as the implied bounds do, so only the second search of a round has them. */
    private Optional<Contradiction> byTangents(Formula formula, double[] start, double[] weights) {
        double[] guide = Vectors.maxNorm(weights) > 0 ? weights : relativeExcesses(start, formula.termSizes(start));
        List<ConvexSum> sums = ConvexSum.find(problem, enclosure, guide);
        if (sums.isEmpty()) {
            return Optional.empty();
        }
        CuttingPlanes planes = new CuttingPlanes(problem, formula, entries, sums, start, tolerance);
        tangentSources = planes.sources;
        List<Slab> linear = IntStream.range(0, rows.size())
                .mapToObj(i -> problem.isLinear(i) ? rows.get(i) : Slab.EVERYWHERE)
                .toList();
        Work work = work(TANGENT_WORK);
        double[] x = start;
        double[] none = {};
        for (int round = 0; round < TANGENT_ROUNDS && work.isLeft() && (planes.cutTowards(x) || round == 0); round++) {
            Optional<Contradiction> proof = search(join(linear, planes.slabs), false, x, none, work);
            x = reached;
            if (proof.isEmpty() && !planes.slabs.isEmpty()) {
                proof = search(join(rows, planes.slabs), true, x, none, work);
            }
            if (proof.isPresent()) {
                return proof;
            }
        }
        return Optional.empty();
    }

    private static List<Slab> join(List<Slab> first, List<Slab> second) {
        List<Slab> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** The slopes of the sum of the squared relative excesses. */
    private double[] relativeExcesses(double[] x, double[] sizes) {
        double[] weights = new double[problem.constraintCount()];
        problem.constraints(x, weights);
        for (int i = 0; i < weights.length; i++) {
            double limit = problem.constraintBounds().clamp(i, weights[i]);
            double size = sizes[i] + Math.abs(limit);
            weights[i] = weights[i] == limit ? 0 : (weights[i] - limit) / size / size;
        }
        return weights;
    }

    private Bounds loosened(Bounds box) {
        double[] lower = new double[box.size()];
        double[] upper = new double[box.size()];
        for (int j = 0; j < lower.length; j++) {
            lower[j] = box.lower(j) - tolerance * Math.abs(box.lower(j));
            upper[j] = box.upper(j) + tolerance * Math.abs(box.upper(j));
        }
        return new Bounds(lower, upper);
    }

    private Contradiction name(double[] proof, boolean implied) {
        int m = problem.constraintCount();
        int slabCount = proof.length - declared.size();
        Set<Integer> constraints = new LinkedHashSet<>();
        Set<Integer> variables = new LinkedHashSet<>();
        List<Integer> byWeight = IntStream.range(0, slabCount)
                .filter(i -> proof[i] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(proof[i])))
                .toList();
        for (int slab : byWeight) {
            ConvexSum source = slab < m ? null : tangentSources.get(slab - m);
            boolean needsBounds = source != null && !enclosure.isConvex(source.constraints(), source.weights(), false);
            for (int i : source == null ? new int[] {slab} : source.constraints()) {
                constraints.add(i);
                addBoundsOfRow(i, needsBounds, variables);
            }
        }
        double[] sides = new double[declared.size()];
        for (int j = 0; j < sides.length; j++) {
            if (implied) {
                sides[j] = -proof[slabCount + j];
            } else if (proof[slabCount + j] != 0) {
                variables.add(j);
            }
        }
        Contradiction behind = enclosure.reasons(Arrays.copyOf(proof, m), sides);
        constraints.addAll(behind.constraints());
        variables.addAll(behind.variables());
        return new Contradiction(List.copyOf(constraints), List.copyOf(variables));
    }

    /** Fixed variables may have gone into the row as factors. The other bounds may have made it convex. */
    private void addBoundsOfRow(int row, boolean all, Set<Integer> variables) {
        SparsePattern pattern = problem.jacobianPattern();
        for (int position = 0; position < entries.length(row); position++) {
            int j = pattern.column(entries.get(row, position));
            if (all ? !declared.isFree(j) : declared.isFixed(j) && !(enclosure instanceof MeasuredEnclosure)) {
                variables.add(j);
            }
        }
    }
}

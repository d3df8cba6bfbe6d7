package org.extremum.algorithms.tree.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.kit.simplex.Simplex;
import org.extremum.algorithms.kit.simplex.Simplex.Ending;
import org.extremum.algorithms.tree.internal.form.Affine;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.core.formula.Outward;
import org.extremum.linalg.arrays.Vectors;

/** The linear program that stands for a problem within a box, and the bounds that it proves. For one thread. */
public final class Relaxation {
    /** A bound that is this many times its column's size would only harm the arithmetic. */
    private static final double REMOTE = 1e11;

    /** An unbounded program is solved within this many times the columns' sizes, for a point to cut off. */
    private static final double FENCE = 1e3;

    private static final int MOST_ITERATIONS = 20_000;

    private final Groundwork ground;
    private final Box box;
    private final Simplex program;
    private final double[] costs;
    private final double[] noCosts;
    private final double constant;
    private final double[] point;
    private final SafeBound safe;
    private final Separator separator;

    /** For each row, how many solves in a row have left it slack. */
    private int[] ages = new int[0];

    private double bound;
    private long earlierWork;

    /** What a solve leaves. */
    public enum State {
        /** A point, which is optimal. */
        SOLVED,
        /** A point within a fence, since the program is unbounded. */
        UNBOUNDED,
        /** A bound beyond the cutoff, which is infinite if the box has no feasible point. */
        EXCLUDED,
        /** Some bound, and a point that is only in the box. */
        FAILED
    }

    /** @param box is read as it is at each solve */
    public Relaxation(Groundwork ground, Box box, Runnable checkpoint) {
        this.ground = ground;
        this.box = box;
        program = new Simplex(ground.scales(), checkpoint);
        Affine objective = ground.form().objective();
        costs = new double[box.columnCount()];
        noCosts = new double[costs.length];
        for (int k = 0; k < objective.columns().length; k++) {
            costs[objective.columns()[k]] = objective.factors()[k];
        }
        constant = objective.constant();
        point = new double[costs.length];
        safe = new SafeBound(box, point, ground.scales());
        separator = new Separator(ground, box, point);
    }

    /** Since it was made. */
    public long work() {
        return earlierWork + program.work() + safe.work() + separator.work();
    }

    /** The latest solution, within the box. The array is reused. */
    public double[] point() {
        return point;
    }

    /** The program with its basis, to be read only. */
    public Simplex program() {
        return program;
    }

    /** Proved by the latest solve. */
    public double bound() {
        return bound;
    }

    /** The program's own value, which is good for comparisons and proves nothing. */
    public double estimate() {
        return program.objective() + constant;
    }

    /** What the latest bound gave away for rounding, or zero if that was more than rounding usually takes. */
    public double doubt() {
        double doubt = estimate() - bound;
        return doubt > 0 && doubt <= 1e-11 * (Math.abs(constant) + safe.size()) ? doubt : 0;
    }

    public double price(int column) {
        return safe.price(column);
    }

    /** By how much a term's column falls short of its value: zero if that is harmless, and NaN if it has no value. */
    public double shortfall(Term term) {
        return separator.shortfall(term);
    }

    /** Forgets everything, and starts from a vertex. */
    public void load(Vertex start) {
        List<LinearRow> rows = new ArrayList<>(ground.rows());
        Collections.addAll(rows, start.cuts());
        double[] lower = new double[costs.length];
        double[] upper = new double[costs.length];
        Arrays.setAll(lower, this::lower);
        Arrays.setAll(upper, this::upper);
        boolean cold = start == Vertex.NONE;
        earlierWork += program.work();
        program.load(costs, lower, upper, rows, cold ? null : start.columnStatus(), cold ? null : start.rowStatus());
        ages = new int[2 * rows.size()];
        Vectors.copy(box.middle(), point);
        if (cold) {
            add(separator.all());
        }
    }

    private double lower(int column) {
        return box.lower(column) < -REMOTE * box.size(column) ? Double.NEGATIVE_INFINITY : box.lower(column);
    }

    private double upper(int column) {
        return box.upper(column) > REMOTE * box.size(column) ? Double.POSITIVE_INFINITY : box.upper(column);
    }

    /** The present rows and basis, after dropping the cuts that have been slack for more than so many solves. */
    public Vertex save(int oldest) {
        int fixed = ground.rows().size();
        boolean[] doomed = new boolean[program.rowCount()];
        int kept = fixed;
        for (int i = fixed; i < doomed.length; i++) {
            doomed[i] = ages[i] > oldest && program.rowStatus(i) == Simplex.BASIC;
            ages[kept] = ages[i];
            kept += doomed[i] ? 0 : 1;
        }
        if (kept < doomed.length) {
            program.removeRows(i -> doomed[i]);
        }
        LinearRow[] cuts = new LinearRow[kept - fixed];
        Arrays.setAll(cuts, k -> program.row(fixed + k));
        byte[] columnStatus = new byte[costs.length];
        byte[] rowStatus = new byte[kept];
        for (int j = 0; j < columnStatus.length; j++) {
            columnStatus[j] = program.columnStatus(j);
        }
        for (int i = 0; i < kept; i++) {
            rowStatus[i] = program.rowStatus(i);
        }
        return new Vertex(cuts, columnStatus, rowStatus);
    }

    /** Adds the rows that cut off the latest point. False if there are none. */
    public boolean separate() {
        List<LinearRow> rows = separator.violated();
        if (!rows.isEmpty() && !ground.pool().isEmpty()) {
            // A row of the pool may be in the program, and yet be violated within the simplex method's tolerance.
            Set<LinearRow> present = Collections.newSetFromMap(new IdentityHashMap<>());
            for (int i = ground.rows().size(); i < program.rowCount(); i++) {
                present.add(program.row(i));
            }
            rows.removeIf(present::contains);
        }
        return add(rows);
    }

    /** For a model with few variables, adds cuts from its derivatives and narrows the box. False if nothing changed. */
    public boolean applyCalculus() {
        return add(separator.byCalculus()) || box.hasChanges() || box.isEmpty();
    }

    /** Adds rows that hold in the box. False if there are none. */
    public boolean add(List<LinearRow> rows) {
        if (ages.length < program.rowCount() + rows.size()) {
            ages = Arrays.copyOf(ages, 2 * (program.rowCount() + rows.size()));
        }
        for (LinearRow row : rows) {
            ages[program.rowCount()] = 0;
            program.addRow(row);
        }
        return !rows.isEmpty();
    }

    public State solve(double cutoff) {
        passBounds();
        Ending ending = program.solve(cutoff - constant, MOST_ITERATIONS);
        if (ending == Ending.CUTOFF && !(prove(ending) > cutoff)) {
            ending = program.solve(Double.POSITIVE_INFINITY, MOST_ITERATIONS);
        }
        boolean unbounded = ending == Ending.UNBOUNDED;
        ending = unbounded ? solveFenced() : ending;
        if (ending == Ending.OPTIMAL) {
            readPoint();
        }
        bound = prove(ending);
        if (bound > cutoff || bound == Double.POSITIVE_INFINITY) {
            return State.EXCLUDED;
        }
        if (ending != Ending.OPTIMAL) {
            Vectors.copy(box.middle(), point);
        }
        return unbounded ? State.UNBOUNDED : ending == Ending.OPTIMAL ? State.SOLVED : State.FAILED;
    }

    private void passBounds() {
        for (int j = 0; j < costs.length; j++) {
            program.setBounds(j, lower(j), upper(j));
        }
    }

    private Ending solveFenced() {
        for (int j = 0; j < costs.length; j++) {
            double centre = box.clamp(j, program.value(j));
            double reach = FENCE * (box.size(j) + Math.abs(box.clamp(j, 0))) + Math.abs(centre);
            program.setBounds(j, box.clamp(j, -reach), box.clamp(j, reach));
        }
        return program.solve(Double.POSITIVE_INFINITY, MOST_ITERATIONS);
    }

    private void readPoint() {
        for (int j = 0; j < point.length; j++) {
            point[j] = box.clamp(j, program.value(j));
        }
        for (int i = ground.rows().size(); i < program.rowCount(); i++) {
            ages[i] = program.rowStatus(i) == Simplex.BASIC ? ages[i] + 1 : 0;
        }
    }

    private double prove(Ending ending) {
        double proved = prove(ending, costs);
        return Double.isFinite(proved) ? Outward.addDown(proved, constant) : proved;
    }

    private double prove(Ending ending, double[] wanted) {
        return switch (ending) {
            case INFEASIBLE -> safe.of(program, noCosts) > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
            case OPTIMAL, CUTOFF, ITERATION_LIMIT -> safe.of(program, wanted);
            default -> Double.NEGATIVE_INFINITY;
        };
    }

    /** After a solve, narrows the box to where the reduced costs leave the objective within the cutoff. */
    public void narrowByCosts(double cutoff) {
        if (Double.isFinite(cutoff - bound)) {
            safe.narrow(Outward.addUp(cutoff, -bound));
        }
    }

    /** After a solve, begins a series of {@link #probe}s. */
    public void mark() {
        program.mark();
    }

    /**
     * What a few iterations make of the objective with a column in a narrower range. It is infinite if that is proved
     * to leave nothing within the cutoff, and otherwise an estimate.
     */
    public double probe(int column, double from, double to, double cutoff, int iterations) {
        double lower = box.lower(column);
        double upper = box.upper(column);
        box.suppose(column, Math.max(lower, from), Math.min(upper, to));
        program.setBounds(column, lower(column), upper(column));
        Ending ending = program.solve(cutoff - constant, iterations);
        double value = ending == Ending.TROUBLE ? bound : Math.min(estimate(), cutoff);
        if (ending == Ending.INFEASIBLE || ending == Ending.CUTOFF || estimate() > cutoff) {
            double proved = prove(ending);
            value = proved > cutoff || proved == Double.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : value;
        }
        box.suppose(column, lower, upper);
        program.rewind();
        return value;
    }

    /**
     * Narrows columns to their least and greatest values in the program, within the cutoff, until the work is used up.
     * The program must be loaded again afterwards.
     */
    public void narrowByOptimizing(int[] columns, double cutoff, long allowance) {
        long end = work() + allowance;
        if (Double.isFinite(cutoff) && ground.form().objective().columns().length > 0) {
            add(List.of(ground.form().objective().within(Double.NEGATIVE_INFINITY, cutoff + 8 * Math.ulp(cutoff))));
        }
        double[] wanted = new double[costs.length];
        Arrays.stream(ground.form().objective().columns()).forEach(j -> program.setCost(j, 0));
        boolean[] attained = new boolean[2 * columns.length];
        markAttained(columns, attained);
        for (int k = 0; k < attained.length && work() < end && !box.isEmpty(); k++) {
            int column = columns[k / 2];
            if (attained[k] || box.isThin(column)) {
                continue;
            }
            wanted[column] = k % 2 == 0 ? 1 : -1;
            program.setCost(column, wanted[column]);
            passBounds();
            Ending ending = program.solve(Double.POSITIVE_INFINITY, MOST_ITERATIONS);
            if (ending == Ending.OPTIMAL) {
                readPoint();
                markAttained(columns, attained);
            }
            double least = prove(ending, wanted);
            box.narrow(column, k % 2 == 0 ? least : Double.NaN, k % 2 == 0 ? Double.NaN : -least);
            wanted[column] = 0;
            program.setCost(column, 0);
        }
    }

    /** A bound that some solution comes near cannot be moved far. */
    private void markAttained(int[] columns, boolean[] attained) {
        for (int k = 0; k < columns.length; k++) {
            int j = columns[k];
            double near = 0.02 * Math.min(box.width(j), box.size(j));
            attained[2 * k] |= point[j] <= box.lower(j) + near;
            attained[2 * k + 1] |= point[j] >= box.upper(j) - near;
        }
    }
}

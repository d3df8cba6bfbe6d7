package org.extremum.algorithms.tree.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Domains;
import org.extremum.algorithms.tree.internal.term.FloorTerm;
import org.extremum.algorithms.tree.internal.term.SignTerm;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.expression.graph.Operator;
import org.extremum.linalg.arrays.Vectors;

/**
 * A problem as linear rows over columns: first its variables, and then one column for each term. A point of the
 * problem is a point of the form, with every term at its value. Immutable.
 */
public final class Form {
    /** A point is put forward if it misses no row by more than this share of its terms. */
    private static final double TOLERANCE = 1e-8;

    /** Terms that are more than this many times the limit, or one, buy no more tolerance. */
    private static final double LARGE_TERMS = 100;

    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private final Box box;
    private final Term[] terms;
    private final List<Demand> demands;
    private final Affine objective;
    private final Demand objectiveDemand;
    private final List<Substitution> substitutions;
    private final SourceModel source;
    private final boolean jumps;
    private final List<LinearRow> rows = new ArrayList<>();

    Form(
            Box box,
            List<Term> terms,
            List<Demand> demands,
            Affine objective,
            Map<Integer, Double> objectiveWeights,
            List<Substitution> substitutions,
            SourceModel source) {
        this.box = box;
        this.terms = terms.toArray(new Term[0]);
        this.demands = demands;
        this.objective = objective;
        this.substitutions = substitutions;
        this.source = source;
        jumps = terms.stream().anyMatch(term -> term instanceof SignTerm || term instanceof FloorTerm);
        objectiveDemand = new Demand(objective.within(Double.NEGATIVE_INFINITY, 0), objectiveWeights);
        demands.forEach(demand -> rows.add(demand.row()));
        for (Term term : terms) {
            if (term instanceof SumTerm sum) {
                rows.add(sum.row());
            }
        }
    }

    /** The declared bounds, in a new box. */
    public Box box() {
        return box.copy();
    }

    public Domains domains() {
        return box.domains();
    }

    public int columnCount() {
        return box.columnCount();
    }

    public int variableCount() {
        return columnCount() - terms.length;
    }

    /** In the order of their columns. Shared, and never changed. */
    public Term[] terms() {
        return terms;
    }

    /** The term of a column that is no variable. */
    public Term term(int column) {
        return terms[column - variableCount()];
    }

    public List<Demand> demands() {
        return demands;
    }

    /** The constraints, and the definitions of sums. */
    public List<LinearRow> rows() {
        return rows;
    }

    /** To be minimised. */
    public Affine objective() {
        return objective;
    }

    public Demand objectiveDemand() {
        return objectiveDemand;
    }

    public SourceModel source() {
        return source;
    }

    /** Gives each term its value, from the variables. */
    public void complete(double[] point) {
        for (Term term : terms) {
            point[term.result()] = term.value(point);
        }
    }

    /**
     * Completes a point of a relaxation. Such a point often lies on a jump, and by rounding on its wrong side, so its
     * neighbours are tried too: with fewer digits, and a little way into the box.
     */
    public void completeBest(double[] point, Box within) {
        complete(point);
        double[] middle = jumps ? within.middle() : point;
        double[] given = jumps ? point.clone() : point;
        for (int attempt = 0; attempt < 2 && jumps; attempt++) {
            double[] near = given.clone();
            for (int j = 0; j < variableCount(); j++) {
                if (domains().isContinuous(j)) {
                    double moved = attempt == 0
                            ? Operator.PRECISION.apply(given[j], 12)
                            : given[j] + 1e-9 * (middle[j] - given[j]);
                    near[j] = box.clamp(j, moved);
                }
            }
            complete(near);
            if (holds(near) && !(holds(point) && objective.value(point) <= objective.value(near))) {
                Vectors.copy(near, point);
            }
        }
    }

    /** Whether a box leaves the problem's variables only one point. */
    public boolean isPoint(Box within) {
        return substitutions.isEmpty() && IntStream.range(0, variableCount()).allMatch(within::isFixed);
    }

    /**
     * Whether a complete point meets the constraints. Discrete terms are exact, so they excuse no more than rounding,
     * however large they are. At a jump rounding decides, and there the model has the last word.
     */
    public boolean holds(double[] point) {
        for (Demand demand : demands) {
            LinearRow row = demand.row();
            double sum = 0;
            double size = 0;
            double loose = 0;
            double exact = 0;
            for (int k = 0; k < row.columns().length; k++) {
                double term = row.values()[k] * point[row.columns()[k]];
                sum += term;
                size += Math.abs(term);
                boolean continuous = domains().isContinuous(row.columns()[k]);
                loose += continuous ? Math.abs(term) : 0;
                exact += continuous ? 0 : term;
            }
            double excess = Math.max(row.lower() - sum, sum - row.upper());
            double limit = Math.abs((sum < row.lower() ? row.lower() : row.upper()) - exact);
            if (!(excess <= TOLERANCE * Math.min(loose, LARGE_TERMS * Math.max(1, limit)) + ROUNDING * size)
                    || Double.isInfinite(size)) {
                return false;
            }
        }
        return !jumps || source.confirms(variables(point), objective.value(point));
    }

    /** Whether the discrete variables alone settle every term, so that nothing else need ever be split. */
    public boolean hasFiniteTree() {
        return Arrays.stream(terms)
                .flatMapToInt(term -> Arrays.stream(term.operands()))
                .noneMatch(j -> j < variableCount() && domains().isContinuous(j));
    }

    /** The complete point for the problem's variables. */
    public double[] point(double[] variables) {
        double[] point = Arrays.copyOf(variables, columnCount());
        substitutions.forEach(gone -> point[gone.variable()] = 0);
        complete(point);
        return point;
    }

    /** The problem's variables at a point, with those that were substituted worked out again. */
    public double[] variables(double[] point) {
        double[] whole = point.clone();
        complete(whole);
        for (int k = substitutions.size() - 1; k >= 0; k--) {
            double value = substitutions.get(k).value().value(whole);
            whole[substitutions.get(k).variable()] = Double.isFinite(value) ? value : 0;
        }
        return Arrays.copyOf(whole, variableCount());
    }
}

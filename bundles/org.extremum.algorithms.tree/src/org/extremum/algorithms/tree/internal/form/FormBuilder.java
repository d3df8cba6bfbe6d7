package org.extremum.algorithms.tree.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Domains;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Formula;
import org.extremum.core.toolkit.Linearity;
import org.extremum.expression.graph.ModelGraph;
import org.extremum.expression.interval.Powers;
import org.extremum.linalg.SparsePattern;

/** Rewrites a problem as a {@link Form}. */
public final class FormBuilder {
    /** Added to a number that is this many times its size, a limit keeps too few digits. */
    private static final double SWALLOWING = 1e7;

    private final Problem problem;
    private final Integrality discrete;
    private final Bounds bounds;
    private final Bounds limits;
    private final int[] rows;
    private final double sign;
    private final ColumnMaker columns;
    private final Lowering lowering;
    private final Operations operations;

    private FormBuilder(Problem problem, int[] rows, double sign, Bounds known) {
        this.problem = problem;
        this.rows = rows;
        this.sign = sign;
        discrete = problem.part(Integrality.class)
                .orElseGet(() -> Integrality.builder().build());
        bounds = problem.variableBounds();
        limits = problem.constraintBounds();
        columns = new ColumnMaker(known, discrete);
        lowering = new Lowering(columns);
        operations = new Operations(columns, lowering);
    }

    /** Whether the problem has formulas, or is linear. */
    public static boolean canRead(Problem problem) {
        return problem.part(ModelGraph.class).isPresent()
                || problem.derivatives() != Derivatives.NONE && Linearity.isLinear(problem);
    }

    /** The whole problem, as one to minimise. */
    public static Form whole(Problem problem) {
        Optional<Formula> formula = Linearity.isLinear(problem) ? Optional.empty() : problem.part(Formula.class);
        Bounds known = formula.isPresent() ? formula.get().impliedBounds() : problem.variableBounds();
        int[] rows = IntStream.range(0, problem.constraintCount()).toArray();
        return new FormBuilder(problem, rows, problem.sense() == Sense.MAXIMIZE ? -1 : 1, known).build(known);
    }

    /** Some of the constraints, and no objective. */
    public static Form ofConstraints(Problem problem, int[] rows) {
        return new FormBuilder(problem, rows, 0, problem.variableBounds()).build(problem.variableBounds());
    }

    private Form build(Bounds known) {
        IntFunction<Polynomial> functions = read();
        int m = limits.size();
        Draft objective =
                new Draft(sign == 0 ? new Polynomial() : functions.apply(m).times(sign), Double.NEGATIVE_INFINITY, 0);
        objective.weights.put(m, sign);
        List<Draft> drafts = new ArrayList<>();
        for (int i : rows) {
            if (!limits.isFree(i)) {
                Draft draft = new Draft(functions.apply(i).times(1), limits.lower(i), limits.upper(i));
                draft.weights.put(i, 1.0);
                drafts.add(draft);
            }
        }
        operations.nonnegative().stream()
                .forEach(column -> drafts.add(new Draft(Polynomial.of(column), 0, Double.POSITIVE_INFINITY)));
        List<Substitution> substitutions = Substitution.apply(objective, drafts, columns, bounds);
        List<Demand> demands = new ArrayList<>();
        for (Draft draft : drafts) {
            if (!draft.isFree()) {
                LinearRow row = withComplements(lower(draft), draft).within(draft.lower, draft.upper);
                demands.add(new Demand(toSteps(row), draft.weights));
            }
        }
        Affine cost = lower(objective);
        Box box = box(substitutions);
        if (demands.stream().map(Demand::row).anyMatch(row -> row.lower() > row.upper())) {
            box.setEmpty();
        }
        return new Form(
                box,
                columns.terms(),
                demands,
                cost,
                objective.weights,
                substitutions,
                new SourceModel(problem, known, sign != 0, lowering.isExactBetweenIntegers()));
    }

    /**
     * A sum of whole columns moves in steps, so its limits are drawn in to those. They cross for 6 a + 9 b = 100,
     * which no branching on integers without bounds would ever show.
     */
    private LinearRow toSteps(LinearRow row) {
        boolean whole = Arrays.stream(row.columns()).allMatch(columns::isWhole);
        double step = whole ? new Affine(row.columns(), row.values(), 0).step() : 0;
        if (step == 0) {
            return row;
        }
        boolean exact = Arrays.stream(row.values()).allMatch(Powers::isWhole);
        return new LinearRow(
                row.columns(), row.values(), raise(row.lower(), step, exact), 0 - raise(-row.upper(), step, exact));
    }

    /** Steps of decimal factors are themselves rounded, so there the limit stays a little short of one. */
    private static double raise(double limit, double step, boolean exact) {
        double slack = 1e-6 * (1 + Math.abs(limit / step));
        double raised = step * (Math.ceil(limit / step - slack) - (exact ? 0 : slack));
        return raised > limit ? raised : limit;
    }

    /**
     * Multiplied out, a big M in M (1 - y) would swallow the digits of the constraint's limit. So 1 - y then gets a
     * column of its own.
     */
    private Affine withComplements(Affine body, Draft draft) {
        double limit = Math.min(Math.abs(draft.lower), Math.abs(draft.upper));
        double unit = limit > 0
                ? limit
                : Arrays.stream(body.factors()).map(Math::abs).min().orElse(0);
        if (Math.abs(body.constant()) < SWALLOWING * unit) {
            return body;
        }
        SortedMap<Integer, Double> factors = new TreeMap<>();
        double constant = body.constant();
        for (int k = 0; k < body.columns().length; k++) {
            int column = body.columns()[k];
            double factor = body.factors()[k];
            boolean cancels = Math.abs(constant + factor) < Math.abs(constant);
            if (cancels && columns.isBinary(column) && Math.abs(factor) >= SWALLOWING * unit) {
                constant += factor;
                factors.merge(columns.sum(new Affine(new int[] {column}, new double[] {-1}, 1)), -factor, Double::sum);
            } else {
                factors.merge(column, factor, Double::sum);
            }
        }
        return Affine.of(factors, constant);
    }

    private Affine lower(Draft draft) {
        boolean plain = draft.body.isLinear();
        return lowering.affine(plain ? draft.body : SquareForm.rewrite(draft.body, draft.side(), columns, operations));
    }

    /** The polynomial of each constraint that is wanted, and after them all that of the objective. */
    private IntFunction<Polynomial> read() {
        Optional<ModelGraph> graph = problem.part(ModelGraph.class);
        if (graph.isEmpty()) {
            return readLinear()::get;
        }
        int[] roots = graph.get().roots();
        IntStream constraints = Arrays.stream(rows).filter(i -> !limits.isFree(i));
        int[] wanted = IntStream.concat(constraints, sign == 0 ? IntStream.empty() : IntStream.of(limits.size()))
                .map(i -> roots[i])
                .toArray();
        GraphReader translator = new GraphReader(graph.get(), bounds, wanted, operations);
        return i -> translator.of(roots[i]);
    }

    private List<Polynomial> readLinear() {
        double[] origin = new double[bounds.size()];
        double[] values = new double[limits.size()];
        problem.constraints(origin, values);
        List<Polynomial> functions = new ArrayList<>();
        Arrays.stream(values).forEach(value -> functions.add(Polynomial.constant(value)));
        SparsePattern pattern = problem.jacobianPattern();
        double[] entries = new double[pattern.size()];
        problem.jacobian(origin, entries);
        for (int k = 0; k < entries.length; k++) {
            functions.get(pattern.row(k)).add(entries[k], PowerProduct.of(pattern.column(k)));
        }
        Polynomial objective = Polynomial.constant(problem.objective(origin));
        double[] gradient = new double[origin.length];
        problem.gradient(origin, gradient);
        for (int j = 0; j < gradient.length; j++) {
            objective.add(gradient[j], PowerProduct.of(j));
        }
        functions.add(objective);
        return functions;
    }

    private Box box(List<Substitution> substitutions) {
        double[] sizes = new double[columns.count()];
        Arrays.setAll(sizes, j -> Box.sizeOf(columns.range(j)));
        Box box = new Box(new Domains(columns.kinds(), discrete), sizes);
        substitutions.forEach(gone -> box.restrict(gone.variable(), 0, 0));
        for (int j = 0; j < bounds.size(); j++) {
            if (!box.isFixed(j)) {
                box.restrict(j, bounds.lower(j), bounds.upper(j));
            }
            if (discrete.isDiscrete(j)) {
                box.narrow(j, columns.range(j));
            }
            if (discrete.isListed(j)) {
                box.restrict(j, discrete.above(j, -Double.MAX_VALUE), discrete.below(j, Double.MAX_VALUE));
            }
        }
        return box;
    }
}

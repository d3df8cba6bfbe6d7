package org.extremum.core.internal.kinks;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Diagnosis;
import org.extremum.core.Evaluations;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.algorithm.SolveContext.Start;
import org.extremum.core.formula.Junction;
import org.extremum.core.formula.Kinks;
import org.extremum.core.formula.Piece;
import org.extremum.core.formula.Reformulation;
import org.extremum.core.internal.kinks.Visit.Standing;
import org.extremum.core.internal.prepare.Magnitudes;
import org.extremum.core.internal.prepare.StartedProblem;
import org.extremum.core.toolkit.Efforts;
import org.extremum.core.toolkit.Points;

/** Solves one piece at a time, holds each answer against the model, and keeps account of the best and of the cost. */
final class PieceSolver {
    /** A method that stays inside its constraints may stop this far from one that has no price. */
    static final double CLOSE = 1e-4;

    /** And this far from one that has. */
    static final double NEAR = 1e-6;

    private static final double NOISE = 1e-9;

    static final BiPredicate<Integer, double[]> TO_THE_END = (count, x) -> false;

    /** The iterations for a piece that need not be solved for the verdict, but may hold something better. */
    private static final int PATIENCE = 100;

    /** Relative distances inside a side constraint, tried until the model's comparisons agree. */
    private static final double[] ENTRIES = {0, 1e-15, 1e-13, 1e-11};

    /** Relative distances from an open edge: one that tells whether the objective is level there, and a short one. */
    private static final double WIDE_MARGIN = 1e-2;

    private static final double NARROW_MARGIN = 1e-5;

    /** A solve has strayed if it moved a variable by this share, and lost that share of the objective's span. */
    private static final double FAR = 0.1;

    private static final double WORSE = 1e-3;

    final Problem model;
    final Kinks kinks;
    final double[] reach;
    private final SmoothSolver solver;
    private Evaluations evaluations = Evaluations.NONE;
    private @Nullable Visit best;
    private int solves;

    /** Ends the search at a limit of the whole solve. */
    static final class CutShort extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Diagnosis diagnosis;

        CutShort(Diagnosis diagnosis) {
            super(null, null, false, false);
            this.diagnosis = diagnosis;
        }
    }

    PieceSolver(Problem model, Kinks kinks, SmoothSolver solver) {
        this.model = model;
        this.kinks = kinks;
        this.solver = solver;
        reach = new double[model.variableCount()];
        if (!kinks.areAllLifted()) {
            guessReach();
        }
    }

    /** A variable that starts at zero may end at mere noise, which must not pass for its size. */
    private void guessReach() {
        double[] x = Points.clamp(model.start(), model.variableBounds());
        Junction junction = junction(x, NEAR);
        // Across a jump, the smallest step would seem a large one.
        Problem smooth = junction.hasJump() ? junction.piece().reformulate().problem() : model;
        double[] start = Points.clamp(smooth.start(), smooth.variableBounds());
        Magnitudes typical = Magnitudes.atStart(new StartedProblem(smooth, start, smooth.startMultipliers()), start);
        Watch.extend(
                reach,
                IntStream.range(0, reach.length).mapToDouble(typical::variable).toArray());
    }

    Evaluations evaluations() {
        return evaluations;
    }

    int solves() {
        return solves;
    }

    /** The best of all solves, of which there must have been one. */
    Visit best() {
        return Objects.requireNonNull(best);
    }

    /** For long work between solves. */
    void checkpoint() {
        Optional<Diagnosis> stop = solver.reasonToStop();
        if (stop.isPresent()) {
            throw new CutShort(stop.get());
        }
    }

    double tolerance() {
        return solver.tolerance();
    }

    Junction junction(double[] x, double nearness) {
        return kinks.junction(x, reach, Math.max(nearness, nearness / NEAR * tolerance()));
    }

    /** Solves the whole model, with whatever kinks remain in it. */
    Visit whole(boolean asWritten, Start start, BiPredicate<Integer, double[]> enough) {
        int m = model.constraintCount();
        Reformulation form = asWritten
                ? new Reformulation(model, IntStream.range(0, m).toArray(), m, m, double[]::clone)
                : kinks.whole().reformulate();
        double[] multipliers = Arrays.copyOf(start.multipliers(), form.owners().length);
        Start extended =
                new Start(form.extension().apply(start.x()), multipliers, start.warm() && !hasLiftedRows(form));
        return keep(solve(kinks.whole(), form, extended, new Watch(model, reach, false, enough), false));
    }

    /** Solves a piece from where another solve ended. */
    Visit visit(Piece piece, Visit from) {
        return keep(attain(solve(piece, from, TO_THE_END, false)));
    }

    /** The same with little patience. */
    Visit glance(Piece piece, Visit from) {
        return keep(attain(solve(piece, from, (count, x) -> count > PATIENCE, false)));
    }

    /** Solves a relaxation, whose optimum counts only if the model is as good there. */
    Visit relax(Piece piece, Visit from) {
        return keep(solve(piece, from, (count, x) -> count > 2 * PATIENCE, true));
    }

    private Visit keep(Visit visit) {
        Visit known = best;
        best = known == null || visit.isBetterThan(known) ? visit : known;
        return visit;
    }

    private Visit solve(Piece piece, Visit from, BiPredicate<Integer, double[]> enough, boolean relaxed) {
        Reformulation form = piece.reformulate();
        boolean warm = from.isSettled() && !relaxed && (isAlike(form, from) || !hasLiftedRows(form));
        double[] multipliers = warm ? multipliers(form, from) : new double[form.owners().length];
        Start start = new Start(form.extension().apply(withoutNoise(from.x())), multipliers, warm);
        return solve(piece, form, start, new Watch(model, reach, true, enough), relaxed);
    }

    /** A result has no multipliers for these, and a warm start without them is far slower than a cold one. */
    private boolean hasLiftedRows(Reformulation form) {
        return form.sidesFrom() > model.constraintCount() || form.sidesTo() < form.owners().length;
    }

    private static boolean isAlike(Reformulation form, Visit earlier) {
        return Arrays.equals(form.owners(), earlier.form().owners());
    }

    /** A start is taken as a hint at sizes, so what is left of a zero must not pass for one. */
    private double[] withoutNoise(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(j -> Math.abs(x[j]) <= NOISE * reach[j]
                        ? model.variableBounds().clamp(j, 0)
                        : x[j])
                .toArray();
    }

    /** Those of all but the side constraints where the two problems are built alike, and else the model's. */
    private static double[] multipliers(Reformulation form, Visit from) {
        double[] duals = (isAlike(form, from) ? from.result().lastPoint() : from.point())
                .constraints()
                .duals();
        double[] multipliers =
                Arrays.copyOf(Arrays.stream(duals).map(dual -> -dual).toArray(), form.owners().length);
        Arrays.fill(multipliers, form.sidesFrom(), form.sidesTo(), 0);
        return multipliers;
    }

    private Visit solve(Piece piece, Reformulation form, Start start, Watch watch, boolean relaxed) {
        Watch.extend(reach, start.x());
        Result result = solver.solve(form.problem(), start, watch);
        solves++;
        evaluations = Efforts.sum(evaluations, result.effort().evaluations());
        Visit visit = result.lastPoint().variables().size() < form.problem().variableCount()
                ? new Visit(
                        piece,
                        form,
                        result,
                        Standing.VOID,
                        Point.NONE,
                        Arrays.copyOf(start.x(), reach.length),
                        Double.NaN,
                        0,
                        false)
                : assess(piece, form, result, hasStrayed(form, start, result, watch), relaxed);
        if (result.status() == Status.CANCELLED || result.status() == Status.LIMIT && !watch.hasSeenEnough()) {
            keep(visit);
            throw new CutShort(result.diagnosis());
        }
        return visit;
    }

    private boolean hasStrayed(Reformulation form, Start start, Result result, Watch watch) {
        Point end = result.lastPoint();
        double climb = Audit.sign(model) * (end.objective() - form.problem().objective(start.x()));
        return climb > WORSE * watch.span()
                && IntStream.range(0, reach.length)
                        .anyMatch(j -> Math.abs(end.variables().value(j) - start.x()[j]) > FAR * reach[j]);
    }

    private Visit assess(Piece piece, Reformulation form, Result result, boolean strayed, boolean relaxed) {
        Point smooth = result.lastPoint();
        Audit audit = new Audit(model, form, smooth, smooth.variables().values(), tolerance());
        boolean claimed = result.isOptimal() || result.status() == Status.UNBOUNDED;
        boolean agrees = claimed && audit.agrees();
        if (result.isOptimal() && !agrees && form.sidesFrom() < form.sidesTo()) {
            Optional<Audit> inside = enter(form, smooth);
            agrees = inside.isPresent();
            audit = inside.orElse(audit);
        }
        // Without a jump, the small misses of many constraints may add up to more than one is allowed.
        boolean continuous = claimed && !agrees && !relaxed && !mayJump(piece, audit.x());
        Standing standing = audit.isFeasible() ? Standing.FEASIBLE : Standing.VIOLATED;
        if (result.status() == Status.UNBOUNDED && (agrees || continuous)) {
            standing = Standing.UNBOUNDED;
        } else if (agrees || continuous && audit.isFeasible()) {
            standing = Standing.OPTIMAL;
        }
        return new Visit(
                piece, form, result, standing, audit.point(), audit.x(), audit.value(), audit.noise(), strayed);
    }

    private boolean mayJump(Piece piece, double[] x) {
        return !piece.isWhole() && junction(x, CLOSE).hasJump();
    }

    private Optional<Audit> enter(Reformulation form, Point smooth) {
        SideRows sides = new SideRows(form, smooth.variables().values());
        for (double margin : ENTRIES) {
            Audit audit = new Audit(model, form, smooth, sides.enter(margin), tolerance());
            if (audit.agrees()) {
                return Optional.of(audit);
            }
        }
        return Optional.empty();
    }

    /** Goes on only while the value falls, so that it ends. */
    private Visit attain(Visit visit, Visit before) {
        boolean fell = visit.result().isOptimal() && visit.smoothValue() <= before.value() + before.noise();
        return fell ? attain(visit) : before.in(visit.piece(), Standing.FEASIBLE);
    }

    /** Finds out whether an optimum on the open edge of a jump is only approached, or is also reached inside. */
    private Visit attain(Visit visit) {
        if (!visit.result().isOptimal()) {
            return visit;
        }
        Junction junction = junction(visit.x(), CLOSE);
        Optional<Piece> edge = junction.offOpenEdges(visit.piece(), 0);
        if (edge.isEmpty() || liesInside(visit, edge.get())) {
            return visit;
        }
        Visit limit = visit.with(Standing.APPROACHED, visit.point(), visit.smoothValue());
        Visit wide = inside(junction, limit, WIDE_MARGIN);
        if (keepsMargin(wide) && wide.gainOver(limit) > 0) {
            // The edge was a poor optimum, and now the margin may be in the way of a better.
            return attain(solve(visit.piece(), wide, TO_THE_END, false), wide);
        }
        if (wide.standing() == Standing.OPTIMAL && wide.gainOver(limit) == 0) {
            return wide.in(visit.piece(), Standing.OPTIMAL);
        }
        Visit narrow = inside(junction, limit, NARROW_MARGIN);
        if (keepsMargin(narrow) || keepsMargin(wide)) {
            return limit.with(Standing.APPROACHED, (keepsMargin(narrow) ? narrow : wide).point(), limit.value());
        }
        Standing standing = visit.isFeasible() ? Standing.FEASIBLE : Standing.VIOLATED;
        boolean empty = narrow.result().status() == Status.INFEASIBLE;
        return visit.with(empty ? Standing.VOID : standing, visit.point(), visit.value());
    }

    private boolean keepsMargin(Visit inside) {
        return inside.isFeasible() && inside.result().lastPoint().violation() <= tolerance();
    }

    /** Whether the optimum is only close to the edge, as it is if the edge itself is worse. */
    private boolean liesInside(Visit visit, Piece edge) {
        if (visit.standing() != Standing.OPTIMAL
                || junction(visit.x(), NEAR).offOpenEdges(visit.piece(), 0).isPresent()) {
            return false;
        }
        Visit onEdge = solve(edge, visit, TO_THE_END, false);
        return onEdge.result().status() == Status.INFEASIBLE
                || onEdge.result().isOptimal() && onEdge.smoothValue() > visit.value() + visit.noise() + onEdge.noise();
    }

    private Visit inside(Junction junction, Visit limit, double margin) {
        return solve(junction.offOpenEdges(limit.piece(), margin).orElseThrow(), limit, TO_THE_END, true);
    }
}

package org.extremum.core.internal.kinks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.Scope;
import org.extremum.core.formula.Junction;
import org.extremum.core.formula.Piece;
import org.extremum.core.internal.kinks.Visit.Standing;

/** Moves from piece to better piece, until a point is optimal in all that meet at it. */
final class PieceSearch {
    private static final int MOST_MOVES = 1000;
    private static final int MOST_IDLE_MOVES = 12;
    private static final int MOST_VAIN_RELAXATIONS = 2;

    private final PieceSolver solver;
    private final Map<Piece, Visit> solved = new HashMap<>();
    private int vainRelaxations;

    /**
     * Where a search ended.
     *
     * @param doubt why a better point may lie beside this one, as a clause; empty if none does
     * @param onKink whether several pieces meet there
     */
    record Outcome(Visit visit, String doubt, boolean onKink) {}

    PieceSearch(PieceSolver solver) {
        this.solver = solver;
    }

    Outcome from(Visit first) {
        Visit current = first;
        Visit best = first;
        int idle = 0;
        boolean confirmed = false;
        for (int move = 0; move < MOST_MOVES && idle < MOST_IDLE_MOVES; move++) {
            if (current.standing() == Standing.UNBOUNDED) {
                return new Outcome(current, "", false);
            }
            solved.put(current.piece(), current);
            Junction junction = junction(current);
            Optional<Visit> next;
            boolean fits = junction.fits(current.piece()) && (confirmed || junction.hasRightBranches(current.piece()));
            if (fits) {
                Optional<Visit> relaxed = relax(junction, current);
                if (relaxed.isPresent() && isConclusive(relaxed.get())) {
                    return new Outcome(relaxed.get(), "", true);
                }
                Meeting meeting = new Meeting(solver, junction, current, solved);
                next = relaxed.isPresent() ? Optional.of(settle(relaxed.get())) : Optional.empty();
                next = next.isPresent() && next.get().isBetterThan(current) ? next : meeting.findBetter();
                if (next.isEmpty()) {
                    return new Outcome(current, meeting.doubt(), junction.isOnKink());
                }
            } else {
                next = Optional.of(settle(current));
            }
            boolean advanced = next.get().isFeasible()
                    && (!current.isFeasible()
                            || next.get().gainOver(current) > 0
                                    && !junction.contains(next.get().x()));
            if (advanced) {
                solved.clear();
            }
            confirmed = !fits && next.get().gainOver(current) == 0;
            boolean bestYet = next.get().isFeasible() && next.get().isBetterThan(best);
            idle = advanced && bestYet ? 0 : idle + 1;
            best = bestYet ? next.get() : best;
            current = next.get();
        }
        return new Outcome(current, "the search from one smooth piece to the next did not come to rest", true);
    }

    /** Kinks that are merely close are examined too, as long as that is cheap. */
    private Junction junction(Visit visit) {
        Junction close = solver.junction(visit.x(), PieceSolver.CLOSE);
        boolean cheap = close.ties(close.adapt(visit.piece())).length <= Meeting.FEW;
        return cheap ? close : solver.junction(visit.x(), PieceSolver.NEAR);
    }

    /** Solves the piece that a solve has ended in. */
    private Visit settle(Visit visit) {
        return solver.visit(junction(visit).adapt(visit.piece()), visit);
    }

    /**
     * Kinks that the multipliers show in convex position, as in cost = abs(x), are lifted all at once rather than
     * crossed one by one. Gives the result if it is a point of the model and no worse.
     */
    private Optional<Visit> relax(Junction junction, Visit current) {
        boolean promising = current.standing() == Standing.OPTIMAL
                && vainRelaxations < MOST_VAIN_RELAXATIONS
                && junction.ties(current.piece()).length > 0;
        Optional<Piece> relaxation =
                promising ? junction.relax(current.piece(), multipliers(current)) : Optional.empty();
        if (relaxation.isEmpty()) {
            return Optional.empty();
        }
        Visit visit = solver.relax(relaxation.get(), current);
        boolean usable = visit.standing() == Standing.OPTIMAL && visit.gainOver(current) >= 0;
        vainRelaxations += usable && visit.gainOver(current) > 0 ? 0 : 1;
        return usable ? Optional.of(visit) : Optional.empty();
    }

    /** Whether a relaxation's optimum is proved, or its kinks are still in convex position and no other is tied. */
    private boolean isConclusive(Visit relaxed) {
        Piece piece = relaxed.piece();
        Junction junction = junction(relaxed);
        return piece.isWhole() && relaxed.result().scope() == Scope.GLOBAL
                || junction.fits(piece)
                        && junction.hasRightBranches(piece)
                        && junction.ties(piece).length == 0
                        && junction.relax(piece, multipliers(relaxed)).equals(Optional.of(piece));
    }

    private double[] multipliers(Visit visit) {
        double sign = Audit.sign(solver.model);
        return Arrays.stream(visit.point().constraints().duals())
                .map(dual -> -sign * dual)
                .toArray();
    }
}

package org.extremum.core.internal.kinks;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.core.formula.Junction;
import org.extremum.core.formula.Piece;
import org.extremum.core.formula.Reformulation;
import org.extremum.core.internal.kinks.Visit.Standing;

/** Examines the pieces that meet where one was solved, until one is better or none can be. */
final class Meeting {
    /** Up to this many ties, every combination of their sides is solved. */
    static final int FEW = 6;

    private static final int MOST_PIECES = 200;
    private static final int MOST_SINGLE_CROSSINGS = 32;

    private final PieceSolver solver;
    private final Junction junction;
    private final Visit current;
    private final Map<Piece, Visit> solved;
    private String doubt = "";
    private boolean allInfeasible;
    private boolean wantsFeasible;

    /** @param solved the pieces that were solved from here or from a point as good, which is added to */
    Meeting(PieceSolver solver, Junction junction, Visit current, Map<Piece, Visit> solved) {
        this.solver = solver;
        this.junction = junction;
        this.current = current;
        this.solved = solved;
        allInfeasible = isProvedInfeasible(current);
    }

    /** Why a better point may lie beside this one although none was found, as a clause. Empty if none does. */
    String doubt() {
        return doubt;
    }

    /** Whether every piece was solved and proved to have no feasible point. */
    boolean isProvedInfeasible() {
        return allInfeasible && doubt.isEmpty();
    }

    private static boolean isProvedInfeasible(Visit visit) {
        return visit.result().status() == Status.INFEASIBLE && visit.result().scope() == Scope.GLOBAL;
    }

    /** The model's constraints that took part in those proofs. */
    List<Integer> blamed() {
        return solved.values().stream()
                .flatMap(visit -> Rewording.of(solver.model, visit).constraints().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** For a search that has found no feasible point, and may take the first. */
    Optional<Visit> findFeasible() {
        solved.put(current.piece(), current);
        wantsFeasible = true;
        return current.isFeasible() ? Optional.of(current) : findBetter();
    }

    Optional<Visit> findBetter() {
        int[] ties = junction.ties(current.piece());
        return ties.length <= FEW ? tryAll(ties, Set.of()) : tryMany(ties);
    }

    /** Crossing one tie may bring others into play, so the pieces are found one from another. */
    private Optional<Visit> tryAll(int[] ties, Set<Integer> excused) {
        Set<Piece> found = new HashSet<>(Set.of(current.piece()));
        Deque<Piece> waiting = new ArrayDeque<>(List.of(current.piece()));
        junction.across(current.piece(), ties).stream().filter(found::add).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            Piece piece = waiting.remove();
            Optional<Visit> better = piece == current.piece() ? Optional.empty() : examine(piece, true);
            if (better.isPresent()) {
                return better;
            }
            for (int tie : junction.ties(piece)) {
                if (!excused.contains(tie)) {
                    junction.across(piece, tie).stream().filter(found::add).forEach(waiting::add);
                }
            }
            if (found.size() > MOST_PIECES) {
                doubt = "more than " + MOST_PIECES + " smooth pieces meet there";
                break;
            }
        }
        return Optional.empty();
    }

    /**
     * Sets aside the ties whose other sides a jump rules out, and those where only the curvature changes. If many
     * remain, one opposite piece speaks for all their combinations, provided that the active constraints are
     * independent: the multipliers are then the same in each, and each tie's own depends on its side alone (Griewank
     * and Walther 2016).
     */
    private Optional<Visit> tryMany(int[] ties) {
        allInfeasible = false;
        int[] gentle = Arrays.stream(ties).filter(junction::isGentle).toArray();
        int[] sharp = Arrays.stream(ties)
                .filter(tie -> !junction.isGentle(tie))
                .filter(tie -> !current.isFeasible() || !isRuledOut(tie))
                .toArray();
        Optional<Visit> better = cross(gentle, false);
        if (better.isPresent()) {
            return better;
        }
        if (sharp.length <= FEW) {
            Set<Integer> excused = Arrays.stream(ties).boxed().collect(Collectors.toCollection(HashSet::new));
            Arrays.stream(sharp).forEach(excused::remove);
            return tryAll(sharp, excused);
        }
        better = cross(sharp, true);
        if (better.isPresent() || doubt.isEmpty() && current.isSettled() && areIndependent(sharp)) {
            return better;
        }
        for (int k = 0; k < Math.min(sharp.length, MOST_SINGLE_CROSSINGS) && better.isEmpty(); k++) {
            better = cross(new int[] {sharp[k]}, false);
        }
        doubt = sharp.length + " kinks meet there that depend on each other or on the constraints, which makes too many"
                + " smooth pieces to examine";
        return better;
    }

    private boolean isRuledOut(int tie) {
        solver.checkpoint();
        return junction.rulesOutCrossing(current.piece(), tie);
    }

    private boolean areIndependent(int[] ties) {
        Reformulation form = current.piece().withAllSides().reformulate();
        return junction.areSeparate(ties)
                && new SideRows(form, form.extension().apply(current.x()))
                        .areIndependent(solver.reach, solver::checkpoint);
    }

    private Optional<Visit> cross(int[] ties, boolean required) {
        for (Piece piece : junction.across(current.piece(), ties)) {
            Optional<Visit> better = piece.equals(current.piece()) ? Optional.empty() : examine(piece, required);
            if (better.isPresent()) {
                return better;
            }
        }
        return Optional.empty();
    }

    /** A piece beyond a jump for the worse has no bearing on the verdict, but is still worth a look. */
    private Optional<Visit> examine(Piece piece, boolean required) {
        boolean needed = required && !(current.isFeasible() && junction.rulesOut(current.piece(), piece));
        if (!solved.containsKey(piece)) {
            solved.put(piece, needed ? solver.visit(piece, current) : solver.glance(piece, current));
        }
        Visit visit = solved.get(piece);
        boolean acceptable = wantsFeasible ? visit.isFeasible() : needed || visit.isSettled() || !current.isSettled();
        if (acceptable && visit.isBetterThan(current)) {
            return Optional.of(visit);
        }
        allInfeasible &= isProvedInfeasible(visit);
        boolean empty = visit.result().status() == Status.INFEASIBLE
                || visit.standing() == Standing.VOID && visit.result().isOptimal();
        boolean noBetter = visit.isSettled()
                || visit.result().isOptimal()
                        && visit.smoothValue() >= current.value() - current.noise() - visit.noise();
        if (needed && !empty && (!noBetter || visit.strayed() && visit.gainOver(current) < 0)) {
            doubt = "one of the smooth pieces that meet there could not be solved";
        }
        return Optional.empty();
    }
}

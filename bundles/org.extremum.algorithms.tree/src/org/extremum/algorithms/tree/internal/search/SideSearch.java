package org.extremum.algorithms.tree.internal.search;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.anneal.Annealer;
import org.extremum.algorithms.tree.internal.presolve.Presolver;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Vertex;
import org.extremum.algorithms.tree.internal.search.Frontier.Choice;
import org.extremum.algorithms.tree.internal.term.Box;

/**
 * Seeks points beside the main tree: by backtracking, by annealing, and by small trees on presolved neighbourhoods.
 * It proves nothing. It goes on in each round where it stopped in the last, on any one thread.
 */
final class SideSearch {
    private static final int FIRST_NODES = 100;
    private static final long PRESOLVE_WORK = 300_000;
    private static final long STEP_WORK = 200_000;
    private static final double LEAST_SHARE = 0.1;
    private static final double GREATEST_SHARE = 0.35;

    /** Annealing gets this share of the work where there are terms, which weaken the relaxations, and else less. */
    private static final double ANNEALING = 0.6;

    private static final double LINEAR_ANNEALING = 0.15;

    /** Its share while no point is known. */
    private static final double BACKTRACKING = 0.6;

    private final Groundwork ground;
    private final List<LinearRow> cuts;
    private final Neighbourhoods neighbourhoods;
    private final Optional<Annealer> annealer;
    private final Backtracker backtracker;
    private final Presolver presolver = new Presolver(this::checkpoint);
    private Runnable checkpoint = () -> {};
    private Frontier frontier = new Frontier();
    private @Nullable Explorer explorer;
    private int opened;
    private long nodes;
    private long treeWork;
    private long workAtGain;

    /** @param top has the cuts of the root */
    SideSearch(Groundwork ground, Vertex top) {
        this.ground = ground;
        Set<LinearRow> known = new LinkedHashSet<>(ground.pool());
        Collections.addAll(known, top.cuts());
        cuts = List.copyOf(known);
        neighbourhoods = new Neighbourhoods(ground);
        backtracker = new Backtracker(ground);
        annealer = Annealer.suits(ground.form(), ground.box())
                ? Optional.of(new Annealer(ground.form(), ground.box()))
                : Optional.empty();
    }

    boolean exists() {
        return neighbourhoods.exist();
    }

    /** The share of all work that it deserves, which falls for as long as it finds nothing better. */
    double share(Goal goal) {
        double luck = goal.hasPoint() ? Math.min(1, (1.5 * workAtGain + 1) / (work() + 1)) : 1;
        return LEAST_SHARE + luck * (GREATEST_SHARE - LEAST_SHARE);
    }

    private void checkpoint() {
        checkpoint.run();
    }

    private long annealingWork() {
        return annealer.isPresent() ? annealer.get().work() : 0;
    }

    private long work() {
        return treeWork + neighbourhoods.work() + presolver.work() + annealingWork() + backtracker.work();
    }

    /** @param relaxed the solution of a recent relaxation */
    Harvest explore(Orders orders, double[] relaxed, Experience experience, Runnable poll) {
        checkpoint = poll;
        Harvest harvest = new Harvest();
        long began = work();
        double share = ground.form().terms().length > 0 ? ANNEALING : LINEAR_ANNEALING;
        Goal goal = orders.goal();
        double[] best = orders.guide();
        while (work() - began < orders.quota()) {
            Diving diving = Diving.inTurn(opened, best.length > 0);
            Orders step = new Orders(goal, best, STEP_WORK, Double.POSITIVE_INFINITY, diving, 0, 0);
            Explorer current = explorer;
            frontier.prune(goal);
            if (backtracker.isApt() && !goal.hasPoint() && backtracker.work() < BACKTRACKING * work()) {
                backtracker.run(STEP_WORK, poll).ifPresent(harvest.points::add);
            } else if (annealer.isPresent() && annealingWork() < share * work()) {
                annealer.get().run(STEP_WORK, goal.best(), poll).ifPresent(harvest.points::add);
            } else if (current == null || frontier.isEmpty() || nodes > FIRST_NODES + 2 * opened) {
                open(step, relaxed);
            } else {
                Choice choice = goal.hasPoint() || opened % 4 == 0 ? Choice.BEST_ESTIMATE : Choice.LATEST;
                gather(current.explore(frontier.take(choice), step, experience, Long.MAX_VALUE), harvest);
            }
            if (!harvest.points.isEmpty()) {
                best = harvest.points.get(harvest.points.size() - 1);
                goal = goal.withBest(ground.form().objective().value(best));
            }
        }
        workAtGain = orders.goal().isMetBy(goal.best()) ? workAtGain : work();
        harvest.work = work() - began;
        return harvest;
    }

    private void open(Orders orders, double[] relaxed) {
        if (opened++ > 0) {
            neighbourhoods.learn(frontier.isEmpty());
        }
        Box box = neighbourhoods.next(relaxed, orders.guide());
        Groundwork part = presolver.run(ground, box, orders.goal().cutoff(), PRESOLVE_WORK);
        frontier = new Frontier();
        nodes = 0;
        if (!box.isEmpty()) {
            List<LinearRow> pool = presolver.reduced(cuts, box);
            explorer = new Explorer(part.with(part.box(), part.rows(), pool), orders, this::checkpoint);
            frontier.add(Node.top(Trail.NONE, Vertex.NONE, Double.NEGATIVE_INFINITY));
        }
    }

    private void gather(Harvest found, Harvest harvest) {
        frontier.add(found, true);
        nodes += found.nodes;
        treeWork += found.work;
        harvest.points.addAll(found.points);
        if (found.suggestion != null && found.suggestionBound <= harvest.suggestionBound) {
            harvest.suggestion = found.suggestion;
            harvest.suggestionBound = found.suggestionBound;
        }
    }
}

package org.extremum.algorithms.tree.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.cut.Cutter;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.presolve.Presolver;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Propagator;
import org.extremum.algorithms.tree.internal.relax.Relaxation;
import org.extremum.algorithms.tree.internal.relax.Relaxation.State;
import org.extremum.algorithms.tree.internal.relax.Vertex;
import org.extremum.algorithms.tree.internal.term.Box;

/** Explores the tree below a node for a while: it bounds, splits and dives. For one thread. */
final class Explorer {
    /** Where nothing can be split, cuts go on for this many rounds. */
    private static final int MOST_ROUNDS = 60;

    /** Otherwise for these, while each round closes this share of the node's gap. */
    private static final int SPATIAL_ROUNDS = 3;

    private static final int FRACTIONAL_ROUNDS = 2;
    private static final double WORTHWHILE = 0.1;

    /** A cut is dropped when more solves than this have left it slack. */
    private static final int OLDEST_CUT = 2;

    /** How often a node may be bounded again because its box has become narrower. */
    private static final int MOST_REPEATS = 20;

    /** No split can close a gap that is within this many times the rounding error of the bound. */
    private static final int ROUNDINGS = 4;

    private static final int NODE_WORK = 10;

    private final Groundwork ground;
    private final Runnable checkpoint;
    private final Form form;
    private final Box box;
    private final Box parentBox;
    private final Propagator propagator;
    private final Relaxation relaxation;
    private final Pseudocosts spatialCosts;
    private final IntegerBranching integers;
    private final SpatialBranching ranges;
    private final Cutter cutter;
    private final double[] trial;
    private Harvest harvest = new Harvest();
    private Orders orders;
    private Goal goal;
    private long ownWork;
    private long began;
    private double bound;

    /** What the latest bound gave away for rounding. */
    private double doubt;

    private State state = State.FAILED;

    Explorer(Groundwork ground, Orders orders, Runnable checkpoint) {
        this.ground = ground;
        this.orders = orders;
        this.checkpoint = checkpoint;
        goal = orders.goal();
        form = ground.form();
        box = ground.box().copy();
        parentBox = box.copy();
        propagator = new Propagator(ground.propagator());
        relaxation = new Relaxation(ground, box, checkpoint);
        spatialCosts = new Pseudocosts(form.columnCount());
        integers = new IntegerBranching(box, relaxation);
        ranges = new SpatialBranching(ground, box, relaxation, spatialCosts);
        cutter = new Cutter(ground, box, relaxation);
        trial = new double[form.columnCount()];
    }

    Harvest explore(Node first, Orders given, Experience experience, long mostNodes) {
        begin(given, experience);
        for (Node node = first; node != null; node = harvest.nodes < mostNodes ? next() : null) {
            restore(node);
            for (Node child = visit(node); child != null; child = visit(child)) {
                if (work() > 2 * orders.quota() || harvest.nodes >= mostNodes) {
                    harvest.open.add(child);
                    harvest.diving = node == first;
                    break;
                }
            }
        }
        harvest.work = work();
        return harvest;
    }

    private void begin(Orders given, Experience experience) {
        orders = given;
        goal = given.goal();
        harvest = new Harvest();
        integers.recall(experience);
        spatialCosts.become(experience.spatialGains());
        began += work();
    }

    private long work() {
        return ownWork + relaxation.work() + propagator.work() + cutter.work() - began;
    }

    /** The open node to go on with, if there is work left for one. */
    private @Nullable Node next() {
        List<Node> open = harvest.open;
        int best = open.size() - 1;
        for (int k = best - 1; k >= 0 && !orders.hurried() && orders.ceiling() < Double.POSITIVE_INFINITY; k--) {
            best = open.get(k).bound() < open.get(best).bound() ? k : best;
        }
        return best < 0 || work() > orders.quota() || open.get(best).bound() > orders.ceiling()
                ? null
                : open.remove(best);
    }

    private void restore(Node node) {
        box.become(ground.box());
        node.trail().apply(box);
        if (node.split() != null) {
            box.forgetChanges();
        }
        parentBox.become(box);
        relaxation.load(node.vertex());
    }

    /** Closes the node, or splits it and returns the half to dive into. */
    private @Nullable Node visit(Node node) {
        harvest.nodes++;
        ownWork += (long) NODE_WORK * trial.length;
        checkpoint.run();
        bound = node.bound();
        doubt = 0;
        Split origin = node.split();
        if (origin != null) {
            origin.apply(box, node.up());
        }
        boolean open = !isClosed() && relax();
        if (origin != null) {
            learn(node, origin, open);
        }
        boolean analysed = false;
        boolean tightened = false;
        for (int repeat = 0; open; repeat++) {
            tryPoint();
            if (isClosed()) {
                return null;
            }
            boolean whole = state == State.FAILED || integers.isWhole();
            if (!analysed && whole && state == State.SOLVED && relaxation.applyCalculus()) {
                analysed = true;
            } else if (!tightened && whole && tighten()) {
                analysed = true;
                tightened = true;
            } else {
                Split split = whole ? splitWhole() : splitFractional(repeat < MOST_REPEATS);
                if (split != null) {
                    return branch(node, split);
                }
                if (whole && (repeat >= MOST_REPEATS || !isOutdated())) {
                    abandon();
                    return null;
                }
            }
            open = relax();
        }
        return null;
    }

    private boolean isClosed() {
        boolean closed = goal.isMetBy(bound + ROUNDINGS * doubt);
        harvest.closed = closed ? Math.min(harvest.closed, bound) : harvest.closed;
        return closed;
    }

    /** Propagates, solves and cuts for as long as that pays. False if it closes the node. */
    private boolean relax() {
        double before = Double.NEGATIVE_INFINITY;
        for (int round = 0; ; round++) {
            if ((round == 0 || box.hasChanges()) && !propagator.run(box, goal.cutoff())) {
                return false;
            }
            state = relaxation.solve(goal.cutoff());
            if (state == State.FAILED && round == 0) {
                relaxation.load(Vertex.NONE);
                state = relaxation.solve(goal.cutoff());
            }
            if (state == State.EXCLUDED) {
                return false;
            }
            bound = Math.max(bound, goal.lift(Math.max(relaxation.bound(), leastObjective())));
            doubt = state == State.SOLVED ? relaxation.doubt() : 0;
            if (isClosed()) {
                return false;
            }
            if (state == State.SOLVED) {
                relaxation.narrowByCosts(goal.cutoff());
            }
            if (state == State.FAILED || !isWorthCutting(round, before) || !separate()) {
                return propagator.run(box, goal.cutoff());
            }
            before = relaxation.estimate();
        }
    }

    private boolean separate() {
        List<LinearRow> cuts = cutter.quick();
        boolean added = relaxation.separate();
        return relaxation.add(cuts) || added;
    }

    private double leastObjective() {
        return relaxation.bound() > Double.NEGATIVE_INFINITY
                ? relaxation.bound()
                : form.objective().range(box).lower();
    }

    private boolean isWorthCutting(int round, double before) {
        boolean whole = integers.isWhole();
        if (round == 0 || whole && !ranges.isCalledFor()) {
            if (round > 0 && round % 4 == 0) {
                tryPoint();
            }
            return round < MOST_ROUNDS;
        }
        double value = relaxation.estimate();
        double room = goal.hasPoint() ? goal.best() - before : Math.abs(value) * WORTHWHILE;
        return round < (whole ? SPATIAL_ROUNDS : orders.hurried() ? 1 : FRACTIONAL_ROUNDS)
                && value - before >= WORTHWHILE * room;
    }

    private void learn(Node node, Split origin, boolean open) {
        double reached = open ? relaxation.estimate() : goal.best();
        double gain = Math.max(0, Math.min(reached, goal.best()) - node.inherited());
        if (orders.hurried() || open && state != State.SOLVED) {
            return;
        }
        if (origin.promise() == 0) {
            integers.learn(origin, node.up(), gain, harvest);
            integers.learnInferences(origin, node.up(), parentBox, open, harvest);
        } else if (goal.hasPoint() && Double.isFinite(node.inherited()) && goal.best() > node.inherited()) {
            ranges.learn(origin, node.up(), gain / (goal.best() - node.inherited()), harvest);
        }
    }

    /** Rounds the relaxation's point, and keeps it if it is feasible and better, or a fair start for a local solve. */
    private void tryPoint() {
        double[] point = relaxation.point();
        if (harvest.sample == null) {
            harvest.sample = point.clone();
        }
        boolean whole = integers.isWhole();
        for (int j = 0; j < form.variableCount(); j++) {
            double value = box.domains().nearest(j, point[j]);
            trial[j] = Math.abs(value) < 1e-13 * box.size(j) ? box.clamp(j, 0) : value;
        }
        ownWork += 4L * trial.length;
        form.completeBest(trial, box);
        double objective = form.objective().value(trial);
        if (Double.isFinite(objective) && objective < goal.best() && form.holds(trial)) {
            harvest.points.add(trial.clone());
            goal = goal.withBest(objective);
        } else if (whole && bound <= harvest.suggestionBound) {
            harvest.suggestion = trial.clone();
            harvest.suggestionBound = bound;
        }
    }

    /** Narrows the ranges of the wrong terms' operands by linear programs, if there is work to spare. */
    private boolean tighten() {
        if (state != State.SOLVED || harvest.tighteningWork >= orders.tightening() || !ranges.isCalledFor()) {
            return false;
        }
        long before = work();
        Vertex vertex = relaxation.save(OLDEST_CUT);
        relaxation.narrowByOptimizing(ranges.culprits(), goal.cutoff(), orders.quota());
        relaxation.load(vertex);
        harvest.tighteningWork += work() - before;
        return true;
    }

    private @Nullable Split splitFractional(boolean mayProbe) {
        return integers.choose(goal, orders, mayProbe && state == State.SOLVED, harvest);
    }

    private @Nullable Split splitWhole() {
        Split split = state == State.FAILED ? null : ranges.choose(false);
        split = split == null ? integers.lastResort() : split;
        split = split == null && state != State.FAILED ? ranges.choose(true) : split;
        boolean blind = state != State.SOLVED || relaxation.bound() == Double.NEGATIVE_INFINITY;
        return split == null
                ? ranges.widest(
                        term -> blind || trial[term.result()] != relaxation.point()[term.result()])
                : split;
    }

    /** Whether propagation has since cut off the relaxation's point, so that its bound belongs to a wider box. */
    private boolean isOutdated() {
        double[] point = relaxation.point();
        return state == State.SOLVED
                && !form.isPoint(box)
                && IntStream.range(0, point.length).anyMatch(j -> box.clamp(j, point[j]) != point[j]);
    }

    private void abandon() {
        if (form.isPoint(box)) {
            harvest.leaves.add(trial.clone());
            return;
        }
        if (closesOnItsOwnScale()) {
            return;
        }
        harvest.stranded.add(trial.clone());
        harvest.abandoned = harvest.abandoned.orLower(Impasse.of(form, box, bound));
    }

    /** Rows are scaled for their big Ms, which hides what is left of them once the switches are fixed. */
    private boolean closesOnItsOwnScale() {
        Presolver presolver = new Presolver(checkpoint);
        Box own = box.resized();
        Relaxation fresh =
                new Relaxation(ground.presolved(own, presolver.reduced(form.rows(), own), List.of()), own, checkpoint);
        fresh.load(Vertex.NONE);
        boolean excluded = fresh.solve(goal.cutoff()) == State.EXCLUDED;
        ownWork += presolver.work() + fresh.work();
        bound = Math.max(bound, goal.lift(fresh.bound()));
        return excluded || isClosed();
    }

    private @Nullable Node branch(Node node, Split split) {
        double value = state == State.SOLVED ? relaxation.estimate() : bound;
        double estimate = value + (split.promise() == 0 ? integers.expectedLoss() : 0);
        Trail trail = node.trail().then(parentBox, box);
        parentBox.become(box);
        Vertex vertex = relaxation.save(OLDEST_CUT);
        boolean up = split.promise() > 0 ? split.value() >= split.above() : integers.goesUp(split, orders);
        harvest.open.add(new Node(trail, vertex, split, !up, node.depth() + 1, bound, estimate, value));
        Node child = new Node(trail, vertex, split, up, node.depth() + 1, bound, estimate, value);
        if (goal.hasPoint() && bound > orders.ceiling()) {
            harvest.open.add(child);
            return null;
        }
        return child;
    }
}

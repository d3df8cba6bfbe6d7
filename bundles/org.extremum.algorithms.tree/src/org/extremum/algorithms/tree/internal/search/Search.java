package org.extremum.algorithms.tree.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.tree.internal.relax.Footing;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.search.Frontier.Choice;
import org.extremum.linalg.parallel.Team;

/**
 * Branch and bound, in rounds. A round takes some nodes, has each explored by itself, and then merges the harvest in
 * the order of the nodes. Effort is counted in work and never in time, so the number of threads changes nothing.
 */
final class Search {
    private static final int MOST_TASKS = 32;
    private static final long LEAST_QUOTA = 50_000;
    private static final long GREATEST_QUOTA = 3_000_000;

    /**
     * For this much work the search asks more than it must: a gap that is relative even near zero, and none at all if
     * there are finitely many nodes.
     */
    private static final long STRICT_WORK = 10_000_000;

    /** The same for an objective that is small in its units, where an absolute gap says little. */
    private static final long SMALL_OBJECTIVE_WORK = 400_000_000;

    /** How long a search goes on for better points once no proof is possible. */
    private static final long HOPELESS_WORK = 200_000_000;

    private static final long HOPELESS_COLUMN_WORK = 2_000_000;

    /** Beyond this the search goes depth first. */
    private static final long MOST_BYTES =
            Math.min(1L << 29, Runtime.getRuntime().maxMemory() / 3);

    /** A dive ends once its bound has risen by this share of the gap. */
    private static final double CEILING = 0.4;

    /** Narrowing ranges by linear programs may take this share of the work. */
    private static final double TIGHTENING = 0.3;

    /** Probes of branches may take this share of the work, after a first allowance. */
    private static final double PROBING = 0.25;

    private static final long FIRST_PROBING = 1_000_000;

    private final Groundwork ground;
    private final Judge judge;
    private final Scout scout;
    private final SearchLimits limits;
    private final Team team;
    private final @Nullable Explorer[] explorers;
    private final Experience experience;
    private final SideSearch side;
    private final Node top;
    private final long rootWork;
    private final Frontier frontier = new Frontier();
    private final Goal asked;
    private Goal goal;
    private double[] relaxed;
    private double closed = Double.POSITIVE_INFINITY;
    private Impasse abandoned = Impasse.NONE;
    private long nodes;
    private long work;
    private long hopefulWork;
    private long probingWork;
    private long sideWork;
    private long tighteningWork;
    private int rounds;

    private record Task(Node node, Orders orders, boolean hunting, long mostNodes) {}

    Search(RootNode root, Goal goal, Judge judge, Scout scout, SearchLimits limits) {
        Footing whole = root.footing();
        Footing footing = root.suitsLazyRows() ? whole.lean() : whole;
        ground = footing.ground();
        top = Node.top(Trail.NONE, footing.vertex(), root.bound());
        work = root.work();
        rootWork = work;
        hopefulWork = work;
        asked = goal;
        this.goal = goal;
        this.judge = judge;
        this.scout = scout;
        this.limits = limits;
        team = new Team(limits.threads(), judge::checkpoint);
        explorers = new Explorer[limits.threads()];
        experience = new Experience(ground.form().columnCount());
        side = new SideSearch(whole.ground(), whole.vertex());
        relaxed = root.point();
        frontier.add(top);
        judge.wantsBounds(Impasse.wantingBounds(ground.form(), ground.box()));
    }

    Conclusion run() {
        aim();
        while (!frontier.isEmpty() && nodes < limits.nodes() && work < limits.work() && !isHopeless()) {
            List<Task> tasks = plan();
            Harvest[] harvests = explore(tasks);
            for (int k = 0; k < harvests.length; k++) {
                merge(tasks.get(k), harvests[k]);
            }
            aim();
            rounds++;
        }
        if (!asked.withBest(scout.best()).isMetBy(bound()) && frontier.isEmpty()) {
            scout.search(Math.min(limits.work(), work + patience()), goal, ground.box());
            aim();
        }
        return conclusion();
    }

    private double bound() {
        return Math.min(Math.min(frontier.bound(), goal.best()), Math.min(closed, abandoned.bound()));
    }

    private void aim() {
        Goal enough = asked.withBest(scout.best());
        boolean early = work - rootWork < STRICT_WORK;
        boolean strict = early || enough.isSmallButReal() && work < SMALL_OBJECTIVE_WORK;
        goal = strict ? enough.strict(early && ground.form().hasFiniteTree() ? 0 : limits.gap()) : enough;
        closed = Math.min(closed, frontier.prune(goal));
        boolean hopeful = frontier.bound() > Double.NEGATIVE_INFINITY && abandoned.bound() >= frontier.bound();
        hopefulWork = hopeful ? work : hopefulWork;
        judge.advance(nodes, frontier.size(), bound(), enough.isMetBy(bound()));
    }

    private boolean isHopeless() {
        return work - hopefulWork > patience() + hopefulWork;
    }

    private long patience() {
        return Math.min(HOPELESS_WORK, HOPELESS_COLUMN_WORK * ground.form().columnCount());
    }

    private List<Task> plan() {
        long quota = Math.max(LEAST_QUOTA, Math.min(GREATEST_QUOTA, work / 100));
        long nodesLeft = limits.nodes() - nodes;
        int count = (int) Math.min(Math.min(frontier.size(), nodesLeft), Math.min(MOST_TASKS, 3 + rounds / 4));
        boolean full = frontier.bytes() > MOST_BYTES;
        double lowest = frontier.bound();
        double ceiling = full || !goal.hasPoint() || Double.isInfinite(lowest)
                ? Double.POSITIVE_INFINITY
                : lowest + CEILING * (goal.best() - lowest);
        List<Task> tasks = new ArrayList<>();
        planSide(tasks, quota);
        long tightening = (long) (TIGHTENING * work - tighteningWork) / count;
        long probing = (long) (FIRST_PROBING + PROBING * work - probingWork) / count;
        for (int k = 0; k < count; k++) {
            boolean hunting = (rounds + k) % (goal.hasPoint() ? 6 : 2) == 1;
            Choice usual = work > hopefulWork && k % 2 == 0 ? Choice.EARLIEST : Choice.LOWEST_BOUND;
            Node node = frontier.take(full ? Choice.LATEST : hunting ? Choice.BEST_ESTIMATE : usual);
            double limit = hunting ? Double.POSITIVE_INFINITY : ceiling;
            tasks.add(new Task(
                    node,
                    new Orders(goal, scout.bestPoint(), quota, limit, Diving.NONE, tightening, probing),
                    hunting,
                    nodesLeft / count));
        }
        return tasks;
    }

    private void planSide(List<Task> tasks, long quota) {
        double share = side.share(goal);
        long due = (long) (share * work) - sideWork;
        if (side.exists() && due > quota && work > LEAST_QUOTA * 20) {
            tasks.add(new Task(top, new Orders(goal, scout.bestPoint(), due, 0, Diving.DECISIVE, 0, 0), true, 0));
        }
    }

    private Harvest[] explore(List<Task> tasks) {
        Harvest[] harvests = new Harvest[tasks.size()];
        team.run(
                harvests.length,
                (index, member) -> harvests[index] = explore(tasks.get(index), member),
                () -> scout.search(work, goal, ground.box()));
        return harvests;
    }

    private Harvest explore(Task task, int member) {
        team.checkpoint(member);
        if (task.orders().hurried()) {
            return side.explore(task.orders(), relaxed, experience, team.checkpointOf(member));
        }
        Explorer explorer = explorers[member];
        if (explorer == null) {
            explorer = new Explorer(ground, task.orders(), team.checkpointOf(member));
            explorers[member] = explorer;
        }
        return explorer.explore(task.node(), task.orders(), experience, task.mostNodes());
    }

    private void merge(Task task, Harvest harvest) {
        scout.receive(harvest);
        work += harvest.work;
        if (task.orders().hurried()) {
            sideWork += harvest.work;
            return;
        }
        frontier.add(harvest, task.hunting());
        experience.learn(harvest);
        probingWork += harvest.probingWork;
        double[] sample = harvest.sample;
        relaxed = sample == null ? relaxed : sample;
        nodes += harvest.nodes;
        tighteningWork += harvest.tighteningWork;
        // What was cut off by a point is bounded by it, even if the core does not accept that point.
        for (double[] point : harvest.points) {
            closed = Math.min(closed, ground.form().objective().value(point));
        }
        closed = Math.min(closed, harvest.closed);
        abandoned = abandoned.orLower(harvest.abandoned);
    }

    private Conclusion conclusion() {
        double bound = bound();
        if (asked.withBest(scout.best()).isMetBy(bound)) {
            return new Conclusion(Conclusion.Kind.CLOSED, bound, Impasse.NONE);
        }
        if (nodes >= limits.nodes() || work >= limits.work()) {
            return new Conclusion(Conclusion.Kind.LIMITED, bound, Impasse.NONE);
        }
        boolean unexplained = abandoned.bound() > bound && bound == Double.NEGATIVE_INFINITY;
        return new Conclusion(
                Conclusion.Kind.STUCK, bound, unexplained ? Impasse.of(ground.form(), ground.box(), bound) : abandoned);
    }
}

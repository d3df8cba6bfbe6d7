package org.extremum.linalg.internal.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.extremum.linalg.parallel.Team;

/**
 * Orders each side of a separator before the separator itself, recursively (George 1973). Small parts are ordered by
 * minimum degree with their halo in view (Pellegrini, Roman and Amestoy 2000).
 */
final class NestedDissection {
    private static final int SMALLEST_LEAF = 120;
    /** Nearly all the work lies in the first levels of separators, and each level costs the same to find. */
    private static final int MOST_LEAVES = 256;

    private static final double MOST_UNEVEN = 0.95;

    /** The vertices that will fill the order from position {@code first} on. */
    private record Subdomain(int first, int[] vertices) {}

    private final Team team;
    private final Subgraphs[] cutters;
    private final int[] order;
    private final int leafSize;

    private NestedDissection(Adjacency graph, Team team) {
        this.team = team;
        order = new int[graph.size()];
        leafSize = Math.max(SMALLEST_LEAF, order.length / MOST_LEAVES);
        cutters = new Subgraphs[team.size()];
        Arrays.setAll(cutters, member -> new Subgraphs(graph));
    }

    static int[] order(Adjacency graph, Team team) {
        NestedDissection dissection = new NestedDissection(graph, team);
        int[] all = new int[graph.size()];
        Arrays.setAll(all, v -> v);
        List<Subdomain> level = List.of(new Subdomain(0, all));
        while (!level.isEmpty()) {
            level = dissection.splitAll(level);
        }
        return dissection.order;
    }

    private List<Subdomain> splitAll(List<Subdomain> level) {
        Subdomain[][] halves = new Subdomain[level.size()][];
        team.run(level.size(), (index, member) -> halves[index] = split(level.get(index), member));
        List<Subdomain> next = new ArrayList<>();
        for (Subdomain[] pair : halves) {
            next.addAll(List.of(pair));
        }
        return next;
    }

    /** Orders what it can of the part, and returns what is left. */
    private Subdomain[] split(Subdomain part, int member) {
        int[] vertices = part.vertices;
        Runnable checkpoint = team.checkpointOf(member);
        if (vertices.length > leafSize) {
            byte[] side = MultilevelSeparator.of(cutters[member].induced(vertices), checkpoint);
            int[] left = select(vertices, side, 0);
            int[] right = select(vertices, side, 1);
            int[] separator = select(vertices, side, Bisection.SEPARATOR);
            if (Math.max(left.length, right.length) + separator.length < MOST_UNEVEN * vertices.length) {
                System.arraycopy(separator, 0, order, part.first + left.length + right.length, separator.length);
                return new Subdomain[] {new Subdomain(part.first, left), new Subdomain(part.first + left.length, right)
                };
            }
        }
        int[] local = MinimumDegree.order(cutters[member].withHalo(vertices), vertices.length, checkpoint);
        for (int k = 0; k < local.length; k++) {
            order[part.first + k] = vertices[local[k]];
        }
        return new Subdomain[0];
    }

    private static int[] select(int[] vertices, byte[] side, int wanted) {
        int[] selected = new int[vertices.length];
        int count = 0;
        for (int k = 0; k < vertices.length; k++) {
            if (side[k] == wanted) {
                selected[count++] = vertices[k];
            }
        }
        return Arrays.copyOf(selected, count);
    }
}

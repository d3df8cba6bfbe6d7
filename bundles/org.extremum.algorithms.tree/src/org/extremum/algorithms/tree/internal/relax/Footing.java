package org.extremum.algorithms.tree.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.kit.simplex.Simplex;

/** What a tree starts from: its rows, and the vertex of its top node. */
public record Footing(Groundwork ground, Vertex vertex) {
    /** Fewer slack rows than this cost less than the rounds that would bring them back. */
    private static final int FEW = 60;

    private static final double SHARE_OF_COLUMNS = 0.3;

    /** With the slack inequalities moved to the pool, if there are many. Most of them never bind at any one node. */
    public Footing lean() {
        List<LinearRow> kept = new ArrayList<>();
        List<LinearRow> lazy = new ArrayList<>();
        byte[] statuses = vertex.rowStatus().clone();
        for (int i = 0; i < ground.rows().size(); i++) {
            LinearRow row = ground.rows().get(i);
            statuses[kept.size()] = statuses[i];
            (statuses[i] == Simplex.BASIC && row.lower() != row.upper() ? lazy : kept).add(row);
        }
        if (lazy.size() < FEW + SHARE_OF_COLUMNS * ground.box().columnCount()) {
            return this;
        }
        System.arraycopy(statuses, ground.rows().size(), statuses, kept.size(), vertex.cuts().length);
        byte[] left = Arrays.copyOf(statuses, kept.size() + vertex.cuts().length);
        lazy.addAll(ground.pool());
        return new Footing(
                ground.with(ground.box(), kept, lazy), new Vertex(vertex.cuts(), vertex.columnStatus(), left));
    }
}

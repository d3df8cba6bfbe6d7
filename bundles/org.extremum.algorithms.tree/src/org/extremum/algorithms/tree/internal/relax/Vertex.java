package org.extremum.algorithms.tree.internal.relax;

import org.extremum.algorithms.kit.simplex.LinearRow;

/**
 * A linear program's own rows and its basis, for another node to start from. Never changed.
 *
 * @param cuts the rows after those of the groundwork
 */
public record Vertex(LinearRow[] cuts, byte[] columnStatus, byte[] rowStatus) {
    /** No cuts, and the basis of slacks. */
    public static final Vertex NONE = new Vertex(new LinearRow[0], new byte[0], new byte[0]);

    /** Roughly, counting a share of the rows, which neighbours have in common. */
    public long bytes() {
        return 64 + 40L * cuts.length + columnStatus.length + rowStatus.length;
    }
}

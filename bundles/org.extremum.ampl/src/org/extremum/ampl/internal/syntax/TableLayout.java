package org.extremum.ampl.internal.syntax;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a table declaration says.
 *
 * @param strings the handler, the file and the sheet, in the order written
 * @param keySet the set that takes the keys on reading
 * @param rows what the rows run over on writing, if the declaration says
 */
public record TableLayout(
        String name,
        List<Tree> strings,
        Tree.@Nullable Reference keySet,
        @Nullable Indexing rows,
        List<Key> keys,
        List<Column> columns) {
    /** A column of subscripts, with the slot of its dummy index, or -1. */
    public record Key(String heading, int slot) {}

    /** A column of values. */
    public record Column(String heading, Tree value, boolean read, boolean written) {}
}

package org.extremum.ampl.internal.syntax;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a table declaration says.
 *
 * @param collection what the declaration runs over, if it is one of many tables
 * @param strings the handler, the file and the sheet, in the order written
 * @param keySet the set that takes the keys on reading
 * @param rows what the rows run over on writing, if the declaration says
 */
public record TableLayout(
        String name,
        Indexing collection,
        List<Tree> strings,
        Tree.@Nullable Reference keySet,
        @Nullable Indexing rows,
        List<Key> keys,
        List<Group> groups) {
    /** A column of subscripts, with the slot of its dummy index, or -1. */
    public record Key(String heading, int slot) {}

    /** Columns that are repeated for each member of an indexing; mostly one column, once. */
    public record Group(Indexing across, List<Column> columns) {}

    /**
     * A column of values.
     *
     * @param down the rows that it has, with dummy indices for their keys, if the declaration says
     */
    public record Column(Tree heading, Indexing down, Tree value, boolean read, boolean written) {}
}

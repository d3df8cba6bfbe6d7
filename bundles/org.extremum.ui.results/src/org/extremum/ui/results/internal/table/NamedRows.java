package org.extremum.ui.results.internal.table;

import org.extremum.ui.common.widgets.Rows;

/** Rows that each stand for a member of a declaration. */
public interface NamedRows extends Rows {
    /** Such as {@code flow['oslo',2]}. */
    String name(int row);
}

package org.extremum.ui.common.widgets;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.extremum.ui.common.chart.Drawing;

/**
 * One of the {@link Tabs}.
 *
 * @param <T> what it shows
 */
public interface TabPage<T> {
    Control control();

    /** Whether it has anything to show for the input. Its tab is hidden otherwise. */
    default boolean suits(T input) {
        return true;
    }

    /** Called only once the page is in front. */
    void show(T input);

    /** The picture that it shows, for export. */
    default Optional<Drawing> drawing() {
        return Optional.empty();
    }
}

package org.extremum.ui.editor.internal.search;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.extremum.ampl.editing.Region;

/**
 * A row of the Search view.
 *
 * @param number counted from one
 * @param excerpt the line, or of a long one the part around its first match
 * @param places where the name stands in the excerpt
 */
record MatchedLine(Source source, int number, String excerpt, List<Region> places, boolean declares) {
    /** A file with matches, which may lie outside the workspace. */
    record Source(Path path, Optional<IFile> resource) {}
}

package org.extremum.ampl.editing;

import org.extremum.ampl.SourceRange;

/**
 * A declared name or a dummy index. Its places may lie in another file than the edited one.
 *
 * @param indexing the index set as written, braces included, or for a dummy index its set; empty if there is none
 * @param nameRange where the name stands in the declaration
 * @param range the whole declaration; for a dummy index, up to the end of its set
 * @param text the declaration on one line, shortened if long
 * @param comment the comment lines just above the declaration and the comment after it, without their marks
 */
public record DeclaredName(
        String name,
        Kind kind,
        String indexing,
        SourceRange nameRange,
        SourceRange range,
        String text,
        String comment) {}

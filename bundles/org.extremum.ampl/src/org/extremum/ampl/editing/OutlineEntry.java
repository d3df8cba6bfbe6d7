package org.extremum.ampl.editing;

/**
 * A declaration, a data statement or a command in the edited text.
 *
 * @param detail the index set or the rest of a command, or empty
 * @param data whether it gives data rather than declares
 */
public record OutlineEntry(String name, Kind kind, String detail, boolean data, Region nameRegion, Region region) {}

package org.extremum.core.text;

/** A place and nothing else. */
public record Span(int start, int end) implements Located {
    /** Stands for the model as a whole. */
    public static final Span NOWHERE = new Span(-1, -1);
}

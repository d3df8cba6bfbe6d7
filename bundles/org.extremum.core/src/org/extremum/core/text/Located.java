package org.extremum.core.text;

/** Something with a place in the text. Positions may run on from one file to the next. */
public interface Located {
    int start();

    int end();
}

package org.extremum.ampl.internal.parse;

import org.extremum.ampl.internal.syntax.Dummy;
import org.extremum.ampl.internal.syntax.Named;

/** Hears where names occur, as an editor needs to. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** A name is declared or used at a place. */
    default void occurs(Named named, int start, int end) {}

    /** A command names a file to be read as a model, as commands or as data. */
    default void includes(int start, int end) {}

    /** A dummy index goes out of scope. */
    default void expires(Dummy dummy, int position) {}
}

package org.extremum.ampl.internal.syntax;

import org.extremum.core.text.Located;

/** What a name can stand for. Its place is that of the name in its declaration. */
public sealed interface Named extends Located permits Symbol, Dummy {
    String name();
}

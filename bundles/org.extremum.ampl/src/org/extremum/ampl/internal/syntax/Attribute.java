package org.extremum.ampl.internal.syntax;

/** What can follow a name after a dot. */
public sealed interface Attribute permits Suffix, DeclaredSuffix {
    String text();
}

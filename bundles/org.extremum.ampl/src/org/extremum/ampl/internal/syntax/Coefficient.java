package org.extremum.ampl.internal.syntax;

/**
 * What a variable's declaration adds to a constraint, a node or an objective: a value for each tuple of an indexing.
 */
public record Coefficient(Symbol variable, Indexing indexing, Tree.Reference row, Tree value) {}

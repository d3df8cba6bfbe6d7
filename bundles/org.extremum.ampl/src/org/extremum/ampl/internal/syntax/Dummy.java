package org.extremum.ampl.internal.syntax;

/**
 * An index such as the i of {@code sum {i in S}}.
 *
 * @param slot where its value is kept while its statement runs
 * @param set the set that it runs over
 */
public record Dummy(String name, int slot, Tree set, int start, int end) implements Named {}

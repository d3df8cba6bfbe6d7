package org.extremum.ampl.inspect;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.extremum.core.text.Numbers;

/**
 * A value for each member of a declaration. The array is shared, so nobody may change it.
 *
 * @param indices what each axis of the subscripts is called
 * @param numbers NaN where there is a text instead; for a set in short, its size
 * @param texts by row: a string, a set in short, or why there is no value
 * @param omission says what was left out; empty if nothing was
 */
public record Tabulation(
        String name,
        List<String> indices,
        Subscripts subscripts,
        double[] numbers,
        Map<Integer, String> texts,
        String omission) {

    /** Numbers alone, on axes that are only counted. */
    public static Tabulation of(String name, Subscripts subscripts, double[] numbers) {
        List<String> indices = IntStream.rangeClosed(1, subscripts.arity())
                .mapToObj(axis -> "index " + axis)
                .toList();
        return new Tabulation(name, indices, subscripts, numbers, Map.of(), "");
    }

    /** The same with other names for the axes, if they are as many. */
    public Tabulation withIndices(List<String> names) {
        return names.size() == indices.size()
                ? new Tabulation(name, names, subscripts, numbers, texts, omission)
                : this;
    }

    public int size() {
        return numbers.length;
    }

    public String label(int row) {
        return subscripts.label(name, row);
    }

    /** The value as a person reads it. */
    public String text(int row) {
        return texts.containsKey(row) ? texts.get(row) : Numbers.general(numbers[row]);
    }
}

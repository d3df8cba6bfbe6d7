package org.extremum.study.internal.cases;

import java.util.List;
import org.extremum.core.text.Numbers;

/**
 * Cases that are written out.
 *
 * @param parameters at least one
 * @param columns for each parameter, its value in each case
 * @param labels one for each case, or none
 */
public record Listed(List<String> parameters, List<double[]> columns, List<String> labels) implements CaseLayout {
    public Listed {
        parameters = List.copyOf(parameters);
        columns = List.copyOf(columns);
        labels = List.copyOf(labels);
        if (columns.isEmpty() || columns.get(0).length == 0) {
            throw new IllegalArgumentException("A sweep needs at least one parameter and one case.");
        }
    }

    @Override
    public long size() {
        return columns.get(0).length;
    }

    @Override
    public double[] values(long index) {
        return columns.stream().mapToDouble(column -> column[(int) index]).toArray();
    }

    @Override
    public long lineLength() {
        double[] first = columns.get(0);
        int length = 1;
        while (length < first.length && continuesLine(length, first[1] - first[0])) {
            length++;
        }
        for (int index = length; index < first.length; index++) {
            int place = index % length;
            if (first[index] != first[place] || (place > 0 && !continuesLine(index, first[1] - first[0]))) {
                return 1;
            }
        }
        return first.length % length == 0 ? length : 1;
    }

    private boolean continuesLine(int index, double direction) {
        return (columns.get(0)[index] - columns.get(0)[index - 1]) * direction > 0
                && columns.stream().skip(1).allMatch(column -> column[index] == column[index - 1]);
    }

    @Override
    public String label(long index) {
        return labels.isEmpty() ? "" : labels.get((int) index);
    }

    @Override
    public boolean isLabelled() {
        return !labels.isEmpty();
    }

    @Override
    public String toString() {
        return Numbers.count(size(), columns.size() == 1 ? "value" : "scenario") + " of "
                + String.join(", ", parameters);
    }
}

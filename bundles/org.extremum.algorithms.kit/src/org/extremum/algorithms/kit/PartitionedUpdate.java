package org.extremum.algorithms.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * A quasi-Newton estimate for each function by itself (Griewank and Toint 1982). Unlike one estimate for the whole
 * Lagrangian it stays right when the multipliers change, and a function of few variables is learnt in few steps.
 */
public final class PartitionedUpdate implements HessianModel {
    /** Beyond this many numbers in all elements together, memory and updates cost too much. */
    private static final long MOST_ENTRIES = 5_000_000;

    private final Element[] elements;
    private final SparsePattern pattern;
    private final FirstDerivatives previous;
    private boolean hasPrevious;

    private PartitionedUpdate(Problem problem, List<Partition.VariableGroup> groups) {
        elements = new Element[groups.size()];
        for (int e = 0; e < elements.length; e++) {
            elements[e] = new Element(groups.get(e));
        }
        pattern = assemblePattern(problem.variableCount());
        previous = new FirstDerivatives(problem.jacobianPattern());
    }

    /** Empty if too many functions depend on too many variables. */
    public static Optional<HessianModel> ifAffordable(Problem problem) {
        List<Partition.VariableGroup> groups = Partition.of(problem);
        long entries = 0;
        for (Partition.VariableGroup group : groups) {
            entries += (long) group.variables().length * group.variables().length;
        }
        return entries <= MOST_ENTRIES ? Optional.of(new PartitionedUpdate(problem, groups)) : Optional.empty();
    }

    /** The diagonal, followed by whatever else an element covers. */
    private SparsePattern assemblePattern(int n) {
        int[] places = new int[n * (n + 1) / 2];
        int[] rows = new int[places.length];
        int[] columns = new int[places.length];
        for (int j = 0; j < n; j++) {
            rows[j] = j;
            columns[j] = j;
        }
        int size = n;
        for (Element element : elements) {
            int[] variables = element.variables;
            for (int a = 0, k = 0; a < variables.length; a++) {
                for (int b = 0; b < a; b++) {
                    int position = variables[a] * (variables[a] + 1) / 2 + variables[b];
                    if (places[position] == 0) {
                        rows[size] = variables[a];
                        columns[size] = variables[b];
                        places[position] = size++;
                    }
                    element.targets[k++] = places[position];
                }
                element.targets[k++] = variables[a];
            }
        }
        return new SparsePattern(n, n, Arrays.copyOf(rows, size), Arrays.copyOf(columns, size));
    }

    @Override
    public SparsePattern pattern() {
        return pattern;
    }

    @Override
    public void evaluate(
            FirstDerivatives point, double[] scales, double objectiveWeight, double[] multipliers, double[] values) {
        if (!Arrays.equals(point.x, previous.x) && hasPrevious) {
            for (Element element : elements) {
                element.update(previous, point, scales);
            }
        }
        previous.copyFrom(point);
        hasPrevious = true;
        Vectors.clear(values);
        for (Element element : elements) {
            int function = element.function;
            element.addTo(function == Partition.OBJECTIVE ? objectiveWeight : multipliers[function], values);
        }
    }

    @Override
    public boolean forget() {
        for (Element element : elements) {
            element.forget();
        }

        return elements.length > 0;
    }
}

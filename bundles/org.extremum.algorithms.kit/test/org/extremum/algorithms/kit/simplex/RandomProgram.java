package org.extremum.algorithms.kit.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.extremum.algorithms.kit.simplex.Simplex.Ending;

/** A degenerate linear program in random units, and a check of any ending that uses only its data. */
final class RandomProgram {
    static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double TOLERANCE = 1e-6;

    final Random random;
    final int size;
    final double[] costs;
    final double[] lower;
    final double[] upper;
    final double[] units;
    final List<LinearRow> rows = new ArrayList<>();
    private final double[] centre;
    private final double costUnit;
    private final int decades;
    private final boolean whole;

    RandomProgram(long seed, int mostColumns) {
        random = new Random(seed);
        size = 1 + random.nextInt(mostColumns);
        decades = random.nextInt(4);
        whole = random.nextBoolean();
        costUnit = unit();
        costs = new double[size];
        lower = new double[size];
        upper = new double[size];
        units = new double[size];
        centre = new double[size];
        double open = random.nextInt(3) * 0.25;
        double none = random.nextInt(4) == 0 ? 1e10 : INFINITY;
        double costly = random.nextDouble();
        for (int j = 0; j < size; j++) {
            units[j] = unit();
            centre[j] = random.nextInt(5) - 2;
            lower[j] = units[j] * (random.nextDouble() < open ? -none : centre[j] - random.nextInt(3));
            upper[j] = units[j] * (random.nextDouble() < open ? none : centre[j] + random.nextInt(3));
            costs[j] = random.nextDouble() < costly ? cost(j) : 0;
        }
        double cutting = random.nextInt(3) == 0 ? 0.1 : 0;
        for (int i = random.nextInt(3 * size + 1); i > 0; i--) {
            rows.add(row(random.nextDouble() < cutting));
        }
    }

    private double unit() {
        return Math.pow(10, random.nextInt(2 * decades + 1) - decades);
    }

    private double coefficient() {
        return whole ? random.nextInt(7) - 3 : random.nextGaussian();
    }

    double cost(int column) {
        return costUnit * coefficient() / units[column];
    }

    /** A row that the centre satisfies, often exactly, unless it is to be cut off. */
    LinearRow row(boolean cutting) {
        int[] columns = random.ints(1 + random.nextInt(6), 0, size).distinct().toArray();
        double[] values = new double[columns.length];
        double unit = unit();
        double activity = cutting ? 1 + random.nextInt(3) : 0;
        for (int k = 0; k < columns.length; k++) {
            double coefficient = coefficient();
            values[k] = unit * coefficient / units[columns[k]];
            activity += coefficient * centre[columns[k]];
        }
        int kind = random.nextInt(10);
        double least = kind < 4 ? -INFINITY : kind == 9 ? activity : activity - random.nextInt(3);
        double most = kind >= 4 && kind < 8 ? INFINITY : kind == 9 ? activity : activity + random.nextInt(3);
        return new LinearRow(columns, values, unit * least, unit * most);
    }

    void changeBounds(Simplex simplex) {
        int j = random.nextInt(size);
        lower[j] = units[j] * (random.nextInt(8) == 0 ? -INFINITY : centre[j] - random.nextInt(3) + 0.5);
        upper[j] = random.nextInt(8) == 0 ? INFINITY : Math.max(lower[j], units[j] * (centre[j] + random.nextInt(3)));
        simplex.setBounds(j, lower[j], upper[j]);
    }

    Simplex loaded() {
        Simplex simplex = new Simplex(Simplex.columnScales(rows, size), () -> {});
        simplex.load(costs, lower, upper, rows, null, null);
        return simplex;
    }

    Ending solveAndCheck(Simplex simplex) {
        Ending ending = simplex.solve(INFINITY, Integer.MAX_VALUE);
        switch (ending) {
            case OPTIMAL -> {
                checkFeasible(simplex);
                double objective = 0;
                for (int j = 0; j < size; j++) {
                    objective += costs[j] * simplex.value(j);
                }
                assertEquals(objective, simplex.objective(), slack(simplex));
                assertEquals(objective, bound(simplex, costs), slack(simplex));
            }
            case INFEASIBLE -> assertTrue(bound(simplex, new double[size]) > 0);
            case UNBOUNDED -> {
                checkFeasible(simplex);
                checkRay(simplex);
            }
            default -> fail(ending.name());
        }
        return ending;
    }

    /** The error allowed in the objective. */
    double slack(Simplex simplex) {
        return costUnit * (TOLERANCE + 1e-11 * extent(simplex)) + 1e-9 * Math.abs(simplex.objective());
    }

    private double extent(Simplex simplex) {
        double extent = 0;
        for (int j = 0; j < size; j++) {
            extent = Math.max(extent, Math.abs(simplex.value(j)) / units[j]);
        }
        return extent;
    }

    private void checkFeasible(Simplex simplex) {
        double tolerance = TOLERANCE + 1e-12 * extent(simplex);
        for (int j = 0; j < size; j++) {
            assertWithin(lower[j], simplex.value(j), upper[j], tolerance * units[j]);
        }
        for (int i = 0; i < rows.size(); i++) {
            LinearRow row = rows.get(i);
            double activity = 0;
            for (int k = 0; k < row.columns().length; k++) {
                activity += row.values()[k] * simplex.value(row.columns()[k]);
            }
            assertWithin(row.lower(), activity, row.upper(), tolerance * norm(row));
            assertEquals(activity, simplex.activity(i), tolerance * norm(row));
        }
    }

    private double norm(LinearRow row) {
        double norm = Double.MIN_NORMAL;
        for (int k = 0; k < row.columns().length; k++) {
            norm += Math.abs(row.values()[k]) * units[row.columns()[k]];
        }
        return norm;
    }

    private static void assertWithin(double least, double value, double most, double tolerance) {
        assertTrue(value >= least - tolerance && value <= most + tolerance, () -> least + " " + value + " " + most);
    }

    /** The least value of the Lagrangian. Reduced costs of the size of rounding error count as zero. */
    double bound(Simplex simplex, double[] objective) {
        double[] y = new double[rows.size()];
        simplex.multipliers(y);
        double[] reduced = objective.clone();
        double bound = 0;
        double scale = objective == costs ? costUnit : 0;
        for (int i = 0; i < y.length; i++) {
            LinearRow row = rows.get(i);
            if (y[i] != 0) {
                assertTrue(objective != costs || simplex.rowStatus(i) != Simplex.BASIC);
                bound += y[i] * (y[i] > 0 ? row.lower() : row.upper());
                scale = Math.max(scale, Math.abs(y[i]) * norm(row));
                for (int k = 0; k < row.columns().length; k++) {
                    reduced[row.columns()[k]] -= y[i] * row.values()[k];
                }
            }
        }
        for (int j = 0; j < size; j++) {
            double side = reduced[j] > 0 ? lower[j] : upper[j];
            if (Math.abs(side) < 1e9 * units[j] || Math.abs(reduced[j]) * units[j] > 1e-9 * scale) {
                bound += reduced[j] * side;
            }
        }
        return bound;
    }

    private void checkRay(Simplex simplex) {
        double[] ray = new double[size];
        simplex.ray(ray);
        double slope = 0;
        double length = 0;
        for (int j = 0; j < size; j++) {
            assertTrue(ray[j] == 0 || Double.isInfinite(ray[j] > 0 ? upper[j] : lower[j]));
            slope += costs[j] * ray[j];
            length = Math.max(length, Math.abs(ray[j]) / units[j]);
        }
        assertTrue(slope < -1e-12 * costUnit * length);
        for (LinearRow row : rows) {
            double rate = 0;
            for (int k = 0; k < row.columns().length; k++) {
                rate += row.values()[k] * ray[row.columns()[k]];
            }
            assertTrue(Math.abs(rate) <= 1e-9 * length * norm(row)
                    || Double.isInfinite(rate > 0 ? row.upper() : row.lower()));
        }
    }
}

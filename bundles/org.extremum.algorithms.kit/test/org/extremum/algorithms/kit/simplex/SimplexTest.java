package org.extremum.algorithms.kit.simplex;

import static org.extremum.algorithms.kit.simplex.RandomProgram.INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.algorithms.kit.simplex.Simplex.Ending;
import org.junit.jupiter.api.Test;

/** Every ending comes with a certificate that holds, whatever was done to the program before. */
class SimplexTest {
    @Test
    void allThreeVerdictsAreCertified() {
        Set<Ending> seen = EnumSet.noneOf(Ending.class);
        for (int seed = 0; seed < 400; seed++) {
            RandomProgram program = new RandomProgram(seed, seed % 20 == 0 ? 300 : 25);
            seen.add(program.solveAndCheck(program.loaded()));
        }
        assertEquals(EnumSet.of(Ending.OPTIMAL, Ending.INFEASIBLE, Ending.UNBOUNDED), seen);
    }

    @Property(tries = 200, seed = "1")
    void changesAreFollowed(@ForAll long seed) {
        RandomProgram program = new RandomProgram(seed, 50);
        Simplex simplex = program.loaded();
        for (int round = 0; round < 20; round++) {
            program.solveAndCheck(simplex);
            for (int k = program.random.nextInt(3); k >= 0; k--) {
                change(program, simplex);
            }
        }
    }

    private static void change(RandomProgram program, Simplex simplex) {
        switch (program.random.nextInt(5)) {
            case 0 -> {
                LinearRow row = program.row(program.random.nextInt(4) == 0);
                program.rows.add(row);
                simplex.addRow(row);
            }
            case 1 -> {
                int period = 2 + program.random.nextInt(9);
                for (int i = program.rows.size() - 1; i >= 0; i--) {
                    if (i % period == 1 && simplex.rowStatus(i) == Simplex.BASIC) {
                        program.rows.remove(i);
                    }
                }
                simplex.removeRows(i -> i % period == 1);
                assertEquals(program.rows.size(), simplex.rowCount());
                for (int i = 0; i < simplex.rowCount(); i++) {
                    assertSame(program.rows.get(i), simplex.row(i));
                }
            }
            case 2 -> {
                int column = program.random.nextInt(program.size);
                program.costs[column] = program.cost(column);
                simplex.setCost(column, program.costs[column]);
            }
            default -> program.changeBounds(simplex);
        }
    }

    @Property(tries = 200, seed = "2")
    void anyStatusesWillDoAndEarlierUseLeavesNoTrace(@ForAll long seed) {
        RandomProgram program = new RandomProgram(seed, 60);
        Simplex fresh = program.loaded();
        Simplex used = program.loaded();
        for (int round = 0; round < 8; round++) {
            used.solve(INFINITY, 100);
            change(program, used);
        }
        used.mark();
        byte[] columns = statuses(program, program.size);
        byte[] rows = statuses(program, program.rows.size());
        assertEquals(trace(program, fresh, columns, rows), trace(program, used, columns, rows));
    }

    private static byte[] statuses(RandomProgram program, int count) {
        byte[] statuses = new byte[count];
        for (int k = 0; k < count; k++) {
            statuses[k] = (byte) program.random.nextInt(3);
        }
        return statuses;
    }

    private static List<Object> trace(RandomProgram program, Simplex simplex, byte[] columns, byte[] rows) {
        simplex.load(program.costs, program.lower, program.upper, program.rows, columns, rows);
        return List.of(
                program.solveAndCheck(simplex), simplex.work(), simplex.iterations(), solution(program, simplex));
    }

    private static List<Double> solution(RandomProgram program, Simplex simplex) {
        List<Double> solution = new ArrayList<>();
        for (int j = 0; j < program.size; j++) {
            solution.add(simplex.value(j));
        }
        double[] multipliers = new double[simplex.rowCount()];
        simplex.multipliers(multipliers);
        for (double multiplier : multipliers) {
            solution.add(multiplier);
        }
        return solution;
    }

    @Property(tries = 200, seed = "3")
    void rewindingReturnsToTheMark(@ForAll long seed) {
        RandomProgram program = new RandomProgram(seed, 80);
        Simplex simplex = program.loaded();
        if (program.solveAndCheck(simplex) != Ending.OPTIMAL) {
            return;
        }
        double[] lower = program.lower.clone();
        double[] upper = program.upper.clone();
        simplex.mark();
        List<Double> marked = solution(program, simplex);
        for (int trial = 0; trial < 8; trial++) {
            for (int k = 0; k <= trial; k++) {
                program.changeBounds(simplex);
            }
            int before = simplex.iterations();
            simplex.solve(INFINITY, 2);
            assertTrue(simplex.iterations() <= before + 2);
            if (trial % 2 == 0) {
                program.solveAndCheck(simplex);
            }
            simplex.rewind();
            System.arraycopy(lower, 0, program.lower, 0, program.size);
            System.arraycopy(upper, 0, program.upper, 0, program.size);
            assertEquals(marked, solution(program, simplex));
        }
        assertEquals(Ending.OPTIMAL, program.solveAndCheck(simplex));
    }

    @Property(tries = 200, seed = "4")
    void aCutoffIsReportedExactlyWhenItIsExceeded(@ForAll long seed) {
        RandomProgram program = new RandomProgram(seed, 80);
        Simplex solved = program.loaded();
        if (program.solveAndCheck(solved) != Ending.OPTIMAL) {
            return;
        }
        double margin = 1e5 * program.slack(solved);
        assertEquals(Ending.OPTIMAL, program.loaded().solve(solved.objective() + margin, Integer.MAX_VALUE));
        Simplex cut = program.loaded();
        assertEquals(Ending.CUTOFF, cut.solve(solved.objective() - margin, Integer.MAX_VALUE));
        assertTrue(program.bound(cut, program.costs) > solved.objective() - 1.001 * margin);
    }

    @Property(tries = 100, seed = "5")
    void tableauRowsIsolateTheirColumn(@ForAll long seed) {
        RandomProgram program = new RandomProgram(seed, 30);
        Simplex simplex = program.loaded();
        program.solveAndCheck(simplex);
        double[] y = new double[simplex.rowCount()];
        for (int basic = 0; basic < program.size; basic++) {
            if (simplex.columnStatus(basic) != Simplex.BASIC) {
                continue;
            }
            simplex.tableauMultipliers(basic, y);
            double[] sum = new double[program.size];
            for (int i = 0; i < y.length; i++) {
                LinearRow row = simplex.row(i);
                for (int k = 0; k < row.columns().length; k++) {
                    sum[row.columns()[k]] += y[i] * row.values()[k];
                }
            }
            for (int j = 0; j < program.size; j++) {
                if (simplex.columnStatus(j) == Simplex.BASIC) {
                    assertEquals(j == basic ? 1 : 0, sum[j] * program.units[j] / program.units[basic], 1e-8);
                }
            }
        }
    }

    @Test
    void aViolationThatRoundedDataExplainIsBorne() {
        Simplex simplex = new Simplex(new double[] {1}, () -> {});
        for (double excess : new double[] {5e-9, 5e-7}) {
            List<LinearRow> rows = List.of(new LinearRow(new int[] {0}, new double[] {1}, 1 + excess, INFINITY));
            simplex.load(new double[] {1}, new double[] {0}, new double[] {1}, rows, null, null);
            assertEquals(excess < 1e-8 ? Ending.OPTIMAL : Ending.INFEASIBLE, simplex.solve(INFINITY, 10));
        }
    }

    @Test
    void crossedBoundsAreInfeasible() {
        Simplex simplex = new Simplex(new double[] {1}, () -> {});
        simplex.load(new double[] {1}, new double[] {2}, new double[] {1}, List.of(), null, null);
        assertEquals(Ending.INFEASIBLE, simplex.solve(INFINITY, 10));
    }

    @Test
    void theCheckpointCanCancel() {
        List<LinearRow> rows = new ArrayList<>();
        double[] upper = new double[100];
        for (int j = 0; j < upper.length; j++) {
            rows.add(new LinearRow(new int[] {j}, new double[] {1}, 1, 2));
            upper[j] = 3;
        }
        Simplex simplex = new Simplex(Simplex.columnScales(rows, upper.length), () -> {
            throw new CancellationException();
        });
        simplex.load(upper, new double[upper.length], upper, rows, null, null);
        assertThrows(CancellationException.class, () -> simplex.solve(INFINITY, 1000));
    }
}

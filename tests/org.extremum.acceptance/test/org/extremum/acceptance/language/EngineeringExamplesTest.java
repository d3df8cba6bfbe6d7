package org.extremum.acceptance.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.extremum.ampl.Family;
import org.extremum.ampl.Model;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds each example to an answer that is derived without the solver. */
class EngineeringExamplesTest {
    private static final Path EXAMPLES = Path.of("../../examples");

    private static Result solve(String name, Path... data) {
        return Solver.standard().solve(Model.read(EXAMPLES.resolve(name), data).problem());
    }

    /** With the deflection a sum of c/h^3, Lagrange's condition makes each height proportional to c^(1/4). */
    @Test
    void beamHasTheHeightsOfTheClosedForm() {
        double[] roots = new double[5];
        double sum = 0;
        for (int i = 0; i < roots.length; i++) {
            double cubes = Math.pow(2 - 0.4 * i, 3) - Math.pow(1.6 - 0.4 * i, 3);
            roots[i] = Math.pow(4 * 5000 * cubes / (200e9 * 0.04 * 0.015), 0.25);
            sum += roots[i];
        }
        Result result = solve("beam.mod");
        for (int i = 0; i < roots.length; i++) {
            assertEquals(roots[i] * Math.cbrt(sum), result.value("height[" + (i + 1) + "]"), 1e-6);
        }
        assertEquals(7850 * 0.04 * 0.4 * sum * Math.cbrt(sum), result.objective(), 1e-4);
        assertEquals(59.37, result.objective(), 0.005);
    }

    /** For given pipes and pumps, the best speed is the least that delivers. */
    @Test
    void pipelineIsTheBestOfAllItsDesigns() {
        double[] bores = {0.15, 0.2, 0.25, 0.3, 0.4, 0.5};
        double[] lengths = {1800, 1200, 1500};
        double[] flows = {0.12, 0.08, 0.03};
        double least = Double.POSITIVE_INFINITY;
        double[] best = {};
        for (int design = 0; design < 6 * 6 * 6 * 4; design++) {
            double[] chosen = {bores[design % 6], bores[design / 6 % 6], bores[design / 36 % 6], 1 + design / 216};
            double needed = 45;
            double cost = 9000 * chosen[3];
            for (int s = 0; s < 3; s++) {
                needed += 0.16 * lengths[s] * Math.pow(flows[s] / 3.14159, 2) / (9.81 * Math.pow(chosen[s], 5));
                cost += 55 * lengths[s] * Math.pow(chosen[s], 1.5);
            }
            cost += 0.12 * 9.81 * 0.12 * 4000 / 0.75 * Math.max(needed, 30 * chosen[3] * 0.49);
            if (needed <= 30 * chosen[3] && cost < least) {
                least = cost;
                best = chosen;
            }
        }
        Result result = solve("pipeline.mod");
        assertArrayEquals(best, Arrays.copyOf(result.solution().variables().values(), 4));
        assertEquals(least, result.objective(), 1e-6 * least);
        assertEquals(Scope.GLOBAL, result.scope());
    }

    @Test
    void equilibriumObeysTheLawOfMassAction() {
        Result result = solve("equilibrium.mod");
        double methane = result.value("moles['CH4']");
        double steam = result.value("moles['H2O']");
        double monoxide = result.value("moles['CO']");
        double dioxide = result.value("moles['CO2']");
        double hydrogen = result.value("moles['H2']");
        double total = methane + steam + monoxide + dioxide + hydrogen;
        double thermal = 8.314462618 * 1000;

        double reforming = monoxide * Math.pow(hydrogen, 3) / (methane * steam * total * total);
        double shift = dioxide * hydrogen / (monoxide * steam);
        assertEquals((200240 + 19720 - 192420) / thermal, Math.log(reforming), 1e-4);
        assertEquals((395790 - 200240 - 192420) / thermal, Math.log(shift), 1e-4);
        assertEquals(2, methane + monoxide + dioxide, 1e-6);
        assertEquals(3, steam + monoxide + 2 * dioxide, 1e-6);
        assertEquals(7, 2 * methane + steam + hydrogen, 1e-6);
    }

    @Test
    void coolingFitIsNearTheSimulatedValues() {
        Result result = solve("cooling.mod");
        assertEquals(21, result.value("room"), 0.3);
        assertEquals(68, result.value("excess"), 0.3);
        assertEquals(0.045, result.value("rate"), 5e-4);
    }

    @Test
    void coolingFitRecoversExactReadingsGivenAsData(@TempDir Path folder) throws IOException {
        StringBuilder readings = new StringBuilder("Time,Temperature\n");
        for (int minute = 0; minute <= 30; minute += 3) {
            readings.append(minute + "," + (5 + 40 * Math.exp(-0.1 * minute)) + "\n");
        }
        Result result = solve("cooling.mod", Files.writeString(folder.resolve("mine.csv"), readings));
        assertEquals(5, result.value("room"), 1e-4);
        assertEquals(40, result.value("excess"), 1e-4);
        assertEquals(0.1, result.value("rate"), 1e-6);
    }

    @Test
    void controlEffortTendsToTheContinuousOptimum() {
        Family sizes = Model.read(EXAMPLES.resolve("control.mod")).family(List.of("steps"));
        assertEquals(4, solve("control.mod").objective(), 5e-3);

        Problem fine = sizes.instantiate(600).problem();
        assertEquals(3 * 600 + 2, fine.variableCount());
        assertEquals(4, Solver.standard().solve(fine).objective(), 2e-4);
    }
}

package org.extremum.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.extremum.core.Progress;
import org.junit.jupiter.api.Test;

class TraceRecorderTest {
    private record Step(
            String algorithm,
            int iteration,
            double seconds,
            double objective,
            double violation,
            double stationarity,
            Map<String, Double> measures,
            double[] variables)
            implements Progress {
        Step(int iteration, double... variables) {
            this("naqvi-1", iteration, 0, 1, 2, 3, Map.of("R", 4.0), variables);
        }
    }

    @Property(tries = 60, seed = "4")
    void keepsEvenlySpacedSamplesWithBothEnds(@ForAll @IntRange(min = 3, max = 5000) int count) {
        TraceRecorder recorder = new TraceRecorder();
        for (int i = 0; i < count; i++) {
            recorder.iterated(new Step(i));
        }
        List<Sample> samples = recorder.trace().samples();
        assertTrue(samples.size() <= TraceRecorder.CAPACITY);
        assertTrue(samples.size() >= Math.min(count, TraceRecorder.CAPACITY / 2));
        for (int k = 0; k < samples.size() - 1; k++) {
            assertEquals(k * samples.get(1).iteration(), samples.get(k).iteration());
        }
        assertEquals(count - 1, samples.get(samples.size() - 1).iteration());
    }

    @Test
    void thinningKeepsThePlacesWhereAttemptsMeet() {
        TraceRecorder recorder = new TraceRecorder();
        for (int attempt = 0; attempt < 3; attempt++) {
            for (int i = 0; i <= 1001; i++) {
                recorder.iterated(new Step(1001 * attempt + i, attempt, i));
            }
        }
        List<List<Sample>> attempts = recorder.trace().attempts();
        assertEquals(3, attempts.size());
        for (int k = 0; k < 3; k++) {
            List<Sample> attempt = attempts.get(k);
            assertEquals(List.of((double) k, 0.0), attempt.get(0).variables());
            assertEquals(
                    List.of((double) k, 1001.0), attempt.get(attempt.size() - 1).variables());
        }
    }

    @Test
    void keepsThePathOfSmallProblemsOnly() {
        TraceRecorder small = new TraceRecorder();
        small.iterated(new Step(0, 1.5, 2.5));
        assertEquals(List.of(1.5, 2.5), small.trace().samples().get(0).variables());
        assertEquals(List.of("R"), small.trace().measureNames());

        TraceRecorder large = new TraceRecorder();
        large.iterated(new Step(0, new double[TraceRecorder.PATH_LIMIT + 1]));
        assertEquals(List.of(), large.trace().samples().get(0).variables());
    }
}

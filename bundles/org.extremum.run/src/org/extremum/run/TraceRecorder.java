package org.extremum.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Progress;
import org.extremum.core.ProgressListener;

/** Records one solve in bounded memory. Any thread may ask for the trace so far. */
public final class TraceRecorder implements ProgressListener {
    /** The most evenly spaced samples in a trace. */
    static final int CAPACITY = 512;

    /** The most variables whose path is kept. */
    static final int PATH_LIMIT = 100;

    /** The most samples that are kept beside those, because an attempt ends or begins with them. */
    private static final int MOST_SEAMS = 128;

    private final List<Sample> kept = new ArrayList<>();

    /** By their places among all the samples seen. */
    private final Map<Long, Sample> seams = new HashMap<>();

    private @Nullable Sample latest;
    private long seen;
    private long stride = 1;
    private boolean keepsPath = true;

    @Override
    public synchronized void iterated(Progress progress) {
        Sample sample = new Sample(
                progress.algorithm(),
                progress.iteration(),
                progress.seconds(),
                progress.objective(),
                progress.violation(),
                progress.stationarity(),
                progress.measures(),
                position(progress));
        if (kept.size() == CAPACITY - 1 && seen % stride == 0) {
            dropEverySecond();
        }
        if (seen % stride == 0) {
            kept.add(sample);
        }
        Sample before = latest;
        if (before != null && seams.size() < MOST_SEAMS && sample.startsAnewAfter(before)) {
            seams.put(seen - 1, before);
            seams.put(seen, sample);
        }
        latest = sample;
        seen++;
    }

    public synchronized Trace trace() {
        Map<Long, Sample> samples = new TreeMap<>(seams);
        for (int i = 0; i < kept.size(); i++) {
            samples.put(i * stride, kept.get(i));
        }
        Sample last = latest;
        if (last != null) {
            samples.put(seen - 1, last);
        }
        return new Trace(List.copyOf(samples.values()));
    }

    private List<Double> position(Progress progress) {
        List<Double> position = new ArrayList<>();
        if (keepsPath) {
            double[] variables = progress.variables();
            keepsPath = variables.length <= PATH_LIMIT;
            for (int i = 0; keepsPath && i < variables.length; i++) {
                position.add(variables[i]);
            }
        }
        return position;
    }

    private void dropEverySecond() {
        int remaining = (kept.size() + 1) / 2;
        for (int i = 1; i < remaining; i++) {
            kept.set(i, kept.get(2 * i));
        }
        kept.subList(remaining, kept.size()).clear();
        stride *= 2;
    }
}

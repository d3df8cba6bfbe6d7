package org.extremum.study.internal.sweep;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Solver;
import org.extremum.core.toolkit.Points;
import org.extremum.study.Cases;
import org.extremum.study.internal.Draws;

/** A SHA-256 digest of what decides a sweep's rows. Stored rows carry it, so what goes into it may never change. */
public final class Fingerprint {
    private static final int DIGITS_KEPT = 8;

    /** Resuming compares every stored row with its case as well, so a sample is enough here. */
    private static final int CASES_SAMPLED = 1000;

    private static final int POINTS_PROBED = 4;

    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("Every Java platform has SHA-256.", absent);
        }
    }

    /** The model's part and the study's, joined by a hyphen. */
    public static String of(Source source, Cases cases, Solver solver, boolean warm, List<String> outcomes) {
        Fingerprint study = new Fingerprint();
        study.add(cases.parameters() + " " + cases.size() + " " + outcomes + " " + warm);
        study.add(solver.algorithm() + new TreeMap<>(solver.settings().settings()));
        for (long index : spread(cases.size(), CASES_SAMPLED)) {
            study.add(cases.get(index));
        }
        return source.fingerprint(cases).substring(0, DIGITS_KEPT) + "-"
                + study.toString().substring(0, DIGITS_KEPT);
    }

    /** At most so many indices, evenly spaced from the first to the last. */
    static long[] spread(long size, int most) {
        long count = Math.min(size, most);
        return LongStream.range(0, count)
                .map(k -> k == count - 1 ? size - 1 : (long) ((double) (size - 1) * k / (count - 1)))
                .toArray();
    }

    void add(Problem problem) {
        add(problem.sense() + " " + String.join(" ", problem.variableNames()));
        add(String.join(" ", problem.constraintNames()));
        add(problem.variableBounds());
        add(problem.constraintBounds());
        double[] x = problem.start();
        double[] values = new double[problem.constraintCount()];
        for (int point = 0; point < POINTS_PROBED; point++) {
            add(Points.clamp(x, problem.variableBounds()));
            try {
                add(problem.objective(x));
                problem.constraints(x, values);
                add(values);
            } catch (Exception | StackOverflowError undefined) {
                add(Double.NaN);
            }
            for (int j = 0; j < x.length; j++) {
                x[j] += (2 * Draws.uniform(point, j) - 1) * Math.max(1, Math.abs(x[j]));
            }
        }
    }

    private void add(Bounds bounds) {
        for (int i = 0; i < bounds.size(); i++) {
            add(bounds.lower(i), bounds.upper(i));
        }
    }

    private void add(double... values) {
        for (double value : values) {
            digest.update(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
        }
    }

    private void add(String text) {
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        digest.update((byte) 0);
    }

    /** Ends the digest. */
    @Override
    public String toString() {
        return HexFormat.of().formatHex(digest.digest());
    }
}

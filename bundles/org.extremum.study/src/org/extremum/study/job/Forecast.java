package org.extremum.study.job;

import java.util.ArrayDeque;
import java.util.Deque;
import org.extremum.core.text.Numbers;

/** Tells how far a study has come, and how long the rest should take at its recent pace. */
public final class Forecast {
    /** The pace is taken over this long, since the first seconds of a Java process are much slower than the rest. */
    private static final double MEMORY_SECONDS = 20;

    /** A guess needs this long, and this many units or a hundredth of them all. */
    private static final double LEAST_SECONDS = 0.5;

    private static final long LEAST_DONE = 50;
    private static final int MINUTE = 60;
    private static final int HOUR = 60 * MINUTE;

    private record Mark(double seconds, long done) {}

    private final long total;
    private final String noun;
    private final Deque<Mark> marks = new ArrayDeque<>();

    /**
     * @param done what an earlier run finished, which says nothing about the pace
     * @param noun what is counted, in the singular
     */
    public Forecast(long done, long total, String noun) {
        this.total = total;
        this.noun = noun;
        marks.add(new Mark(0, done));
    }

    /**
     * Such as "1,200 of 5,000 cases (24%), about 3 min left".
     *
     * @param seconds since this run began
     */
    public String describe(long done, double seconds) {
        marks.addLast(new Mark(seconds, done));
        Mark since = marks.removeFirst();
        // Slow cases come in bursts, so the span must also cover a tenth of what has been done.
        while (seconds - marks.getFirst().seconds() > MEMORY_SECONDS
                && done - marks.getFirst().done() > Math.max(1, done / 10)) {
            since = marks.removeFirst();
        }
        marks.addFirst(since);
        String share = Numbers.count(done) + " of " + Numbers.count(total, noun) + " (" + 100 * done / total + "%)";
        boolean early = done - since.done() <= Math.min(LEAST_DONE, total / 100) && since.seconds() == 0;
        if (early || done == since.done() || done == total || seconds < LEAST_SECONDS) {
            return share;
        }
        double pace = (seconds - since.seconds()) / (done - since.done());
        return share + ", about " + duration(pace * (total - done)) + " left";
    }

    private static String duration(double seconds) {
        if (seconds < 1.5 * MINUTE) {
            return (long) Math.ceil(seconds) + " s";
        }
        long minutes = Math.round(seconds / MINUTE);
        return seconds < 1.5 * HOUR ? minutes + " min" : minutes / MINUTE + " h " + minutes % MINUTE + " min";
    }
}

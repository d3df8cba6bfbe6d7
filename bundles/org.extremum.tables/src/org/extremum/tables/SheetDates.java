package org.extremum.tables;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Locale;

/**
 * Spells the dates of one sheet. A workbook does not tell a day from its midnight, so the dates in the same column
 * decide, or for the only date in a column those in its row.
 */
final class SheetDates {
    /** A series that is filled by adding an hour drifts by some milliseconds. */
    private static final long DRIFT_MILLISECONDS = 10;

    private final BitSet timedRows = new BitSet();
    private final BitSet timedColumns = new BitSet();
    private final BitSet dated = new BitSet();
    private final BitSet datedAgain = new BitSet();
    private boolean midnights;
    private boolean complete;

    /** A time or a duration as text, since nothing says whether the model counts hours, minutes or days. */
    static String time(double days) {
        Duration time =
                Duration.ofMillis(Math.round(Math.abs(days) * Duration.ofDays(1).toMillis()));
        String text = String.format(
                Locale.ROOT,
                "%s%02d:%02d:%02d.%03d",
                days < 0 ? "-" : "",
                time.toHours(),
                time.toMinutesPart(),
                time.toSecondsPart(),
                time.toMillisPart());
        return text.replaceFirst("(:00)?\\.000$", "");
    }

    /** By the dates seen so far. */
    String text(LocalDateTime saved, int row, int column) {
        LocalDateTime second = saved.plus(DRIFT_MILLISECONDS, ChronoUnit.MILLIS).truncatedTo(ChronoUnit.SECONDS);
        LocalDateTime moment = ChronoUnit.MILLIS.between(second, saved) <= DRIFT_MILLISECONDS ? second : saved;
        if (!complete) {
            (dated.get(column) ? datedAgain : dated).set(column);
        }
        if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            timedRows.set(row);
            timedColumns.set(column);
            return moment.toString();
        }
        midnights = true;
        boolean timed = datedAgain.get(column) ? timedColumns.get(column) : timedRows.get(row) && isRowOfDates();
        return timed ? moment.toString() : moment.toLocalDate().toString();
    }

    /** A day and a time side by side may be two columns of a table with one row. */
    private boolean isRowOfDates() {
        return dated.cardinality() > 2;
    }

    /** Ends the first reading, and tells whether a second may spell some dates otherwise. */
    boolean needsSecondReading() {
        complete = true;
        return midnights && !timedColumns.isEmpty();
    }
}

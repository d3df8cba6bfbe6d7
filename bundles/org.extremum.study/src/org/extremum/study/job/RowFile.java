package org.extremum.study.job;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.extremum.study.CannotResumeException;
import org.extremum.study.Cases;
import org.extremum.study.Row;
import org.extremum.study.Sweep;

/**
 * The CSV file that a sweep appends to. Rows come in order, so whenever the process dies the file holds the first rows
 * and at most part of one more, which resuming cuts off.
 */
public final class RowFile implements Closeable {
    /** A killed process loses no row that was appended. A power cut loses those of about this long. */
    private static final long SYNC_NANOSECONDS = TimeUnit.SECONDS.toNanos(10);

    private static final int BUFFER_SIZE = 1 << 16;

    /** No header or row is nearly this long, so a file with such a line is something else. */
    private static final int LONGEST_LINE = 1 << 28;

    private final Path path;
    private final RowFormat format;
    private final Cases cases;
    private final Predicate<Row> holds;

    /** Not a channel, which an interrupt would close. */
    private final RandomAccessFile file;

    private long size;
    private long synced = System.nanoTime();

    private RowFile(Path path, Sweep sweep, Predicate<Row> holds) throws IOException {
        this.holds = holds;
        this.path = path;
        format = new RowFormat(sweep);
        cases = sweep.cases();
        if (!Files.exists(path)) {
            // This tells why a file cannot be made better than the next line would.
            Files.newOutputStream(path, StandardOpenOption.CREATE).close();
        }
        file = new RandomAccessFile(path.toFile(), "rw");
    }

    /**
     * Opens a file to continue it, or creates it.
     *
     * @param stored hears of the rows that it holds
     * @throws CannotResumeException if it holds anything but the beginning of this sweep
     */
    public static RowFile resume(Path path, Sweep sweep, Consumer<Row> stored) throws IOException {
        return resume(path, sweep, row -> true, stored);
    }

    /** The same, for a model whose fingerprint may miss a change, so that each row must be found still to hold. */
    public static RowFile resume(Path path, Sweep sweep, Predicate<Row> holds, Consumer<Row> stored)
            throws IOException {
        return new RowFile(path, sweep, holds).open(Optional.of(stored));
    }

    /** Opens a file and discards what it holds. */
    public static RowFile restart(Path path, Sweep sweep) throws IOException {
        return new RowFile(path, sweep, row -> true).open(Optional.empty());
    }

    /**
     * Passes on a file's rows from one index up to another, as far as it has them. A sweep may still be writing to it.
     *
     * @throws IOException also if it is damaged
     */
    public static void read(Path path, RowLayout layout, long from, long to, Consumer<Row> rows) throws IOException {
        RowFormat format = new RowFormat(layout);
        // This reader, unlike that of Files, bears with a last character that was cut short.
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
            String line = lines.readLine();
            for (long index = -1; line != null && index < to; index++) {
                String next = lines.readLine();
                if (index >= from && (next != null || format.isWhole(line))) {
                    rows.accept(row(format, line, path, index));
                }
                line = next;
            }
        }
    }

    private static Row row(RowFormat format, String line, Path path, long index) throws IOException {
        try {
            Row row = format.read(line);
            if (row.index() != index) {
                throw new IllegalArgumentException("the row is not that of case " + index);
            }
            return row;
        } catch (IllegalArgumentException objection) {
            throw new IOException("in line " + (index + 2) + " of " + path + ", " + objection.getMessage(), objection);
        }
    }

    /** The number of rows, which is also the index of the next case. */
    public long size() {
        return size;
    }

    /** @throws UncheckedIOException if it cannot be written */
    public void append(Row row) {
        try {
            file.write(format.csv(row).getBytes(StandardCharsets.UTF_8));
            size++;
            if (System.nanoTime() - synced > SYNC_NANOSECONDS) {
                file.getFD().sync();
                synced = System.nanoTime();
            }
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            file.getFD().sync();
        }
    }

    private RowFile open(Optional<Consumer<Row>> stored) throws IOException {
        try {
            lock();
            long whole = stored.isPresent() ? replay(stored.get()) : 0;
            file.setLength(whole);
            file.seek(whole);
            if (whole == 0) {
                file.write(format.csvHeader().getBytes(StandardCharsets.UTF_8));
            }
            return this;
        } catch (IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    /** The lock is on a byte far beyond the end, because on Windows it would keep readers from the rows. */
    private void lock() throws IOException {
        boolean held;
        try {
            held = file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) == null;
        } catch (OverlappingFileLockException inThisProcess) {
            held = true;
        }
        if (held) {
            throw new IOException("Another sweep is writing to it");
        }
    }

    /** Returns the number of bytes in whole lines. */
    private long replay(Consumer<Row> stored) throws IOException {
        byte[] buffer = new byte[BUFFER_SIZE];
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        Optional<String> header = Optional.empty();
        long whole = 0;
        for (int count = file.read(buffer); count > 0 && line.size() < LONGEST_LINE; count = file.read(buffer)) {
            int start = 0;
            for (int end = 0; end < count; end++) {
                if (buffer[end] == '\n') {
                    line.write(buffer, start, end - start);
                    String text = line.toString(StandardCharsets.UTF_8).stripTrailing();
                    if (header.isPresent()) {
                        stored.accept(nextRow(text, header.get()));
                    } else {
                        header = Optional.of(text + "\n");
                    }
                    whole += line.size() + 1;
                    line.reset();
                    start = end + 1;
                }
            }
            line.write(buffer, start, count - start);
        }
        if (size == 0) {
            requireHeader(
                    header.map(text -> text.getBytes(StandardCharsets.UTF_8)).orElse(line.toByteArray()));
        }
        return whole;
    }

    private Row nextRow(String line, String header) throws CannotResumeException {
        try {
            if (size == 0) {
                // What has changed says more than that the header differs.
                format.requireSameSweep(line);
                requireHeader(header.getBytes(StandardCharsets.UTF_8));
            }
            Row row = format.read(line, cases, size);
            if (!holds.test(row)) {
                throw refusal(size + 2, "the model has changed since it was written");
            }
            size++;
            return row;
        } catch (IllegalArgumentException objection) {
            throw refusal(size + 2, String.valueOf(objection.getMessage()));
        }
    }

    /** The header itself may have been cut short. */
    private void requireHeader(byte[] found) throws CannotResumeException {
        int difference = Arrays.mismatch(found, format.csvHeader().getBytes(StandardCharsets.UTF_8));
        if (difference >= 0 && difference < found.length) {
            throw refusal(1, "its columns are not those of this sweep");
        }
    }

    private CannotResumeException refusal(long line, String cause) {
        return new CannotResumeException("Cannot resume " + path + " (line " + line + "): " + cause + ".");
    }
}

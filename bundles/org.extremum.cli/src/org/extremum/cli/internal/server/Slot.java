package org.extremum.cli.internal.server;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The two pipes of one call. A caller takes a slot by creating the file {@code claim} in it. The server opens the pipes
 * beforehand, so a caller that reads the end of the reply knows that the server is dead, and never waits for it.
 */
final class Slot implements AutoCloseable {
    private static final String REQUEST = "request";
    private static final String REPLY = "reply";
    private static final String CLAIM = "claim";

    private final File folder;

    /** Opening one end of a pipe waits for the other, so these hold both ends until the caller has come. */
    private final RandomAccessFile requestEnds;

    private final RandomAccessFile replyEnds;
    private final InputStream request;
    private final OutputStream reply;
    private final Replies replies;

    /** Opens the pipes in a folder, and only then gives it the name that callers look for. */
    private Slot(Path draft) throws IOException {
        requestEnds = new RandomAccessFile(draft.resolve(REQUEST).toFile(), "rw");
        replyEnds = new RandomAccessFile(draft.resolve(REPLY).toFile(), "rw");
        request = new BufferedInputStream(
                new FileInputStream(draft.resolve(REQUEST).toFile()));
        reply = new FileOutputStream(draft.resolve(REPLY).toFile());
        replies = new Replies(reply);
        replies.greet();
        folder = Files.move(draft, draft.resolveSibling(draft.getFileName() + ".slot"))
                .toFile();
    }

    /** Makes several at once, since Java can make a pipe only by starting a program. */
    static List<Slot> make(Path server, long firstNumber, int count) throws IOException, InterruptedException {
        List<Path> drafts = new ArrayList<>();
        List<String> command = new ArrayList<>(List.of("mkfifo", "-m", "600"));
        for (long number = firstNumber; number < firstNumber + count; number++) {
            drafts.add(Files.createDirectory(server.resolve(Long.toString(number))));
            command.addAll(List.of(number + "/" + REQUEST, number + "/" + REPLY));
        }
        Process maker = new ProcessBuilder(command)
                .directory(server.toFile())
                .redirectErrorStream(true)
                .start();
        String complaint = new String(maker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (maker.waitFor() != 0) {
            throw new IOException(complaint.lines().findFirst().orElse("mkfifo failed"));
        }
        List<Slot> slots = new ArrayList<>();
        for (Path draft : drafts) {
            slots.add(new Slot(draft));
        }
        return slots;
    }

    boolean isClaimed() {
        return new File(folder, CLAIM).exists();
    }

    /** Waits for a caller, and returns what it sends. That ends when the caller does. */
    InputStream awaitCaller() throws IOException {
        request.mark(1);
        request.read();
        request.reset();
        requestEnds.close();
        replyEnds.close();
        return request;
    }

    Replies replies() {
        return replies;
    }

    @Override
    public void close() throws IOException {
        // Under its old name, a slot whose claim is deleted would look free.
        File spent = new File(folder + ".spent");
        if (folder.renameTo(spent)) {
            ServerFolder.delete(spent);
        }
        try (requestEnds;
                replyEnds;
                request) {
            reply.close();
        }
    }
}

package org.extremum.cli.internal.server;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.cli.internal.console.ProcessSettings;

/** Runs calls side by side, each as a process of its own would, and leaves to such a process those that it cannot. */
public final class Server {
    /** The commands that calls are handed to. */
    public interface Commands {
        ExitCode run(List<String> words, Console console);

        /** Whether the command finds its files through its console, and so can run in any folder. */
        boolean runsAnywhere(List<String> words, ProcessSettings settings);
    }

    /** The property with the mask for new files' permissions, which all of a process share. */
    static final String UMASK = "extremum.umask";

    /** These shape a JVM, so a call that has other values needs its own. */
    private static final List<String> JVM_VARIABLES =
            List.of("JAVA_HOME", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "TZ");

    /** So many callers can arrive at the same moment. Any more start JVMs of their own. */
    private static final int FREE_SLOTS = Math.max(16, Runtime.getRuntime().availableProcessors());

    private static final long CHECK_MILLIS = 250;

    private final Commands commands;
    private final Console console;
    private final ProcessSettings own;
    private final Installation installation;
    private final StrayOutput stray = new StrayOutput();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Slot> waiting = ConcurrentHashMap.newKeySet();

    // Guarded by this.
    private final Set<Caller> running = new HashSet<>();
    private long lastBusy = System.nanoTime();
    private long served;
    private boolean closed;

    private long slotsMade;

    public Server(Commands commands, Console console) {
        this.commands = commands;
        this.console = console;
        own = console.settings();
        installation = new Installation(new File(own.property("extremum.home")));
    }

    /** Makes every server in a folder end once its calls have, and returns how many there were. */
    public static int stopAll(Path servers) throws IOException {
        return ServerFolder.withdrawAll(servers);
    }

    /**
     * Serves until it has been idle for a time, is stopped, or its jars change. The process is to end afterwards.
     *
     * @param servers the folder in which the start script looks
     * @param ready runs once calls can be taken
     * @return how many were
     */
    public long serve(Path servers, double idleSeconds, Runnable ready) throws IOException, InterruptedException {
        stray.install();
        try (ServerFolder folder = ServerFolder.create(servers)) {
            try {
                replenish(folder);
                folder.offer(Path.of(own.property("extremum.home")));
                ready.run();
                while (folder.isOffered() && goesOn(idleSeconds)) {
                    replenish(folder);
                }
            } finally {
                folder.withdraw();
                awaitCalls();
            }
        }
        synchronized (this) {
            return served;
        }
    }

    private void replenish(ServerFolder folder) throws IOException, InterruptedException {
        // A caller that was killed before it spoke leaves its slot waiting, but of no use.
        waiting.removeIf(Slot::isClaimed);
        if (waiting.size() < FREE_SLOTS) {
            for (Slot slot : Slot.make(folder.path(), slotsMade, FREE_SLOTS)) {
                waiting.add(slot);
                threads.execute(() -> attend(slot));
            }
            slotsMade += FREE_SLOTS;
        }
    }

    /** Waits until slots run short, or it is time to look again. */
    private synchronized boolean goesOn(double idleSeconds) throws InterruptedException {
        if (waiting.size() >= FREE_SLOTS) {
            wait(CHECK_MILLIS);
        }
        boolean idle = running.isEmpty() && (System.nanoTime() - lastBusy) / 1e9 >= idleSeconds;
        return !closed && !idle && !console.cancellation().getAsBoolean();
    }

    /** A signal to the server is passed on to its calls, which then report their best points. */
    private synchronized void awaitCalls() throws InterruptedException {
        closed = true;
        while (!running.isEmpty()) {
            if (console.cancellation().getAsBoolean()) {
                running.forEach(Caller::cancel);
            }
            wait(CHECK_MILLIS);
        }
    }

    private void attend(Slot slot) {
        try (slot) {
            InputStream request = slot.awaitCaller();
            waiting.remove(slot);
            Call call = Call.read(request, own.properties());
            Caller caller = new Caller();
            if (canRun(call) && admit(caller)) {
                threads.execute(() -> run(call, caller, slot.replies()));
                caller.watch(request, slot.replies());
            }
        } catch (IOException | NumberFormatException | InterruptedException cutShort) {
            // The caller has gone, or finds the pipe closed and starts a JVM of its own.
        }
    }

    private boolean canRun(Call call) throws IOException {
        ProcessSettings asked = call.settings();
        for (String name : JVM_VARIABLES) {
            if (!asked.variable(name).equals(own.variable(name))) {
                return false;
            }
        }
        for (String word : call.words()) {
            // Names such as /dev/stdout mean the caller's own streams.
            if (word.contains("/dev/std")
                    || word.contains("/dev/fd/")
                    || word.contains("/dev/tty")
                    || word.contains("/proc/")) {
                return false;
            }
        }
        Path folder = Path.of(asked.property(ProcessSettings.FOLDER));
        return asked.property(UMASK).equals(own.property(UMASK))
                && folder.isAbsolute()
                && (commands.runsAnywhere(call.words(), asked) || Files.isSameFile(folder, Path.of(".")));
    }

    private synchronized boolean admit(Caller caller) {
        closed |= installation.hasChanged();
        if (closed || waiting.size() < FREE_SLOTS) {
            notifyAll();
        }
        return !closed && running.add(caller);
    }

    private void run(Call call, Caller caller, Replies replies) {
        int exitCode = ExitCode.BAD_INPUT.number();
        try {
            replies.accept();
            stray.sendTo(replies.err());
            exitCode = commands.run(call.words(), new Console(replies.out(), replies.err(), call.settings(), caller))
                    .number();
        } catch (IOException callerIsGone) {
            // Nothing has been begun.
        } finally {
            replies.exit(exitCode);
            caller.finish();
            release(caller);
        }
    }

    private synchronized void release(Caller caller) {
        running.remove(caller);
        served++;
        lastBusy = System.nanoTime();
        if (closed) {
            notifyAll();
        }
    }
}

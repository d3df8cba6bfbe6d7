package org.extremum.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.extremum.cli.internal.commands.Dispatcher;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.cli.internal.console.Interruption;
import org.extremum.cli.internal.console.ProcessSettings;
import org.extremum.study.job.Cluster;

/** The {@code extremum} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Whatever a plug-in prints must not end up among the results.
        System.setOut(System.err);
        Interruption interruption = Interruption.watch();
        int exitCode = ExitCode.BAD_INPUT.number();
        try {
            exitCode = run(arguments, interruption);
        } finally {
            interruption.finish(exitCode);
        }
        System.exit(exitCode);
    }

    /** Runs a command within a host, such as Equinox, and returns its exit code. */
    public static int run(String[] arguments) {
        return run(arguments, Thread.currentThread()::isInterrupted);
    }

    /** Runs the sweep command, given the words after its name, with its cases solved on a cluster. */
    public static int sweep(Cluster cluster, String[] arguments) {
        Console console = console(Thread.currentThread()::isInterrupted);
        return Dispatcher.sweep(cluster, List.of(arguments), console).number();
    }

    private static int run(String[] arguments, BooleanSupplier cancelled) {
        return Dispatcher.run(List.of(arguments), console(cancelled)).number();
    }

    private static Console console(BooleanSupplier cancelled) {
        // System.out would hide a full disk, and would encode by the locale.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        return new Console(out, err, ProcessSettings.ofProcess(), cancelled);
    }
}

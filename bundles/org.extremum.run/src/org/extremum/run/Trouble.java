package org.extremum.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Puts into words the failures that are no fault of the model. */
public final class Trouble {
    private static final int BYTES_PER_MEGABYTE = 1 << 20;

    private Trouble() {}

    /** @param activity completes "while", as in "reading beam.mod" */
    public static String explain(String activity, Throwable trouble) {
        if (trouble instanceof OutOfMemoryError) {
            return "Ran out of memory while " + activity + ". Java may use "
                    + Runtime.getRuntime().maxMemory() / BYTES_PER_MEGABYTE
                    + " MB; raise that with -Xmx, in JAVA_OPTS for the command line.";
        }
        if (trouble instanceof StackOverflowError) {
            return "Ran out of stack space while " + activity + ". Allow Java more with its -Xss option.";
        }
        StackTraceElement[] stack = trouble.getStackTrace();
        return "An internal error occurred while " + activity + ": " + trouble
                + (stack.length > 0 ? " in " + stack[0] : "") + ".";
    }

    /** The cause, as a phrase. Java's own message often gives only a file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = failure instanceof FileSystemException ofFile ? ofFile.getReason() : failure.getMessage();
        return reason == null || reason.isEmpty()
                ? failure.toString()
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }

    public static String explain(InvalidPathException invalid) {
        boolean ascii = invalid.getInput().chars().allMatch(c -> c < 0x80);
        return ascii
                ? "This is not a valid file name: " + invalid.getReason() + "."
                : "This file name cannot be used in the current locale. Set LC_ALL=C.UTF-8.";
    }
}

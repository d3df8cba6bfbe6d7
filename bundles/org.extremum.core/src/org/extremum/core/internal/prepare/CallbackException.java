package org.extremum.core.internal.prepare;

import org.extremum.core.text.Prose;

/** A fault in the caller's own code, marked so that the algorithm does not get the blame. */
public final class CallbackException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CallbackException(String message) {
        super(message);
    }

    /** @param callback what was running, such as "Evaluating the objective" */
    public CallbackException(String callback, Throwable cause) {
        super(cause instanceof CallbackException ? cause.getMessage() : describe(callback, cause), cause);
    }

    /** A result holds no stack trace, so the message gives the one line of it that is the caller's. */
    private static String describe(String callback, Throwable cause) {
        String sentence = callback + " threw " + Prose.cause(cause);
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (!frame.getClassName().startsWith("java.")
                    && !frame.getClassName().startsWith("jdk.")) {
                boolean callers = !frame.getClassName().contains(".internal.") && frame.getFileName() != null;
                return sentence + (callers ? " at " + frame.getFileName() + ":" + frame.getLineNumber() + "." : ".");
            }
        }
        return sentence + ".";
    }
}

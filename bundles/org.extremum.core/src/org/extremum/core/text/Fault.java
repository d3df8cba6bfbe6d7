package org.extremum.core.text;

/** Something wrong at a place in a model or its data. It becomes a diagnostic before it reaches a caller. */
public final class Fault extends RuntimeException implements Located {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;
    private final String suggestion;
    private boolean fatal;

    public Fault(Located place, String cause) {
        this(place, cause, "");
    }

    public Fault(Located place, String cause, String suggestion) {
        super(cause, null, false, false);
        this.start = place.start();
        this.end = place.end();
        this.suggestion = suggestion;
    }

    /** A limit was passed, so there is no point in looking for further errors. */
    public static Fault limit(Located place, String cause) {
        Fault fault = new Fault(place, cause);
        fault.fatal = true;
        return fault;
    }

    /** Puts into words that the memory or the stack ran out while working at a place. */
    public static Fault exhausted(Located place, VirtualMachineError error) {
        if (error instanceof StackOverflowError) {
            return limit(place, "This is nested too deeply for the thread's stack; raise it with Java's -Xss.");
        }
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return limit(
                place,
                "The model needs more than the " + megabytes
                        + " MB of memory that Java was given; raise it with -Xmx.");
    }

    @Override
    public int start() {
        return start;
    }

    @Override
    public int end() {
        return end;
    }

    public String suggestion() {
        return suggestion;
    }

    public boolean isFatal() {
        return fatal;
    }
}

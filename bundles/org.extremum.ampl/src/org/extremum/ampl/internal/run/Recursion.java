package org.extremum.ampl.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.value.Strings;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;

/**
 * Works out definitions that refer to one another, to any depth, on a shallow stack. When they nest too deeply the
 * innermost is set aside, worked out and remembered first, and the outer ones are tried again.
 */
public final class Recursion {
    /** Works out one member of a symbol and remembers the result. It may be abandoned and run again. */
    public interface Definer {
        void define(Symbol symbol, long[] key);
    }

    private record Task(Definer definer, Symbol symbol, long[] key) {}

    /** Unwinds the stack, carrying the task that is to be done first. */
    private static final class Postponed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Task task;

        Postponed(Task task) {
            super(null, null, false, false);
            this.task = task;
        }
    }

    private static final int DEEPEST = 32;
    private static final int MOST_WAITING = Limits.MEMBERS / DEEPEST;

    private final Strings strings;
    private int depth;

    Recursion(Strings strings) {
        this.strings = strings;
    }

    public void define(Definer definer, Symbol symbol, long[] key) {
        Task task = new Task(definer, symbol, key);
        if (depth >= DEEPEST) {
            throw new Postponed(task);
        }
        if (depth > 0) {
            attempt(task);
            return;
        }
        try {
            attempt(task);
        } catch (Postponed postponed) {
            workOff(task, postponed.task);
        }
    }

    private void attempt(Task task) {
        depth++;
        try {
            task.definer().define(task.symbol(), task.key());
        } finally {
            depth--;
        }
    }

    private void workOff(Task outermost, Task innermost) {
        Deque<Task> waiting = new ArrayDeque<>(List.of(innermost, outermost));
        Set<String> labels = new HashSet<>();
        while (!waiting.isEmpty()) {
            try {
                attempt(waiting.getFirst());
                labels.remove(label(waiting.pop()));
            } catch (Postponed postponed) {
                Task task = postponed.task;
                if (!labels.add(label(task))) {
                    throw new Fault(task.symbol(), label(task) + " is defined in terms of itself.");
                }
                if (waiting.size() > MOST_WAITING) {
                    throw Fault.limit(
                            task.symbol(), "This recursion is over " + Numbers.count(Limits.MEMBERS) + " deep.");
                }
                waiting.push(task);
            }
        }
    }

    private String label(Task task) {
        return strings.label(task.symbol().name(), task.key());
    }
}

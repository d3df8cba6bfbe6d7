package org.extremum.core.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.extremum.core.Progress;
import org.extremum.core.ProgressListener;
import org.extremum.core.internal.prepare.CallbackException;

/** Keeps the notes of one solve and tells the listeners. */
class Journal {
    private static final String CALLBACK = "A progress listener";

    private final List<ProgressListener> listeners;
    private final List<String> notes = new ArrayList<>();

    Journal(List<ProgressListener> listeners) {
        this.listeners = listeners;
    }

    List<String> notes() {
        return notes;
    }

    void note(String sentence) {
        notes.add(sentence);
        try {
            for (ProgressListener listener : listeners) {
                listener.noted(sentence);
            }
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new CallbackException(CALLBACK, thrown);
        }
    }

    void iterated(Progress progress) {
        try {
            for (ProgressListener listener : listeners) {
                listener.iterated(progress);
            }
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new CallbackException(CALLBACK, thrown);
        }
    }
}

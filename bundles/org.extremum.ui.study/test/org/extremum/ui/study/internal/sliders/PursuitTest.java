package org.extremum.ui.study.internal.sliders;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class PursuitTest {
    private static final long PATIENCE = 100;

    private final List<Integer> begun = new ArrayList<>();
    private long now;
    private long duration;
    private final Pursuit<Integer, String> pursuit = new Pursuit<>(this::work, () -> now, PATIENCE);

    @Test
    void onlyTheLatestRequestIsWorkedOn() {
        List.of(5, 6, 7).forEach(pursuit::request);
        assertEquals(Optional.of("done 7"), pursuit.answer(() -> false));
        assertEquals(Optional.empty(), pursuit.answer(() -> false));
        assertEquals(List.of(7), begun);
    }

    @Test
    void quickWorkIsFinishedThoughOvertaken() {
        duration = PATIENCE;
        pursuit.request(1);
        assertEquals(Optional.of("done 1"), pursuit.answer(() -> false));
        assertEquals(Optional.of("done 2"), pursuit.answer(() -> false));
    }

    @Test
    void slowWorkIsCancelledOnlyOnceOvertaken() {
        duration = PATIENCE + 1;
        pursuit.request(1);
        assertEquals(Optional.empty(), pursuit.answer(() -> false));
        assertEquals(Optional.of("done 2"), pursuit.answer(() -> false));
    }

    @Test
    void workThatTheUserStopsIsAnswered() {
        pursuit.request(3);
        assertEquals(Optional.of("cancelled 3"), pursuit.answer(() -> true));
    }

    /** The first request is overtaken while it is worked on. */
    private String work(Integer request, BooleanSupplier cancelled) {
        begun.add(request);
        if (request == 1) {
            pursuit.request(2);
        }
        now += duration;
        return (cancelled.getAsBoolean() ? "cancelled " : "done ") + request;
    }
}

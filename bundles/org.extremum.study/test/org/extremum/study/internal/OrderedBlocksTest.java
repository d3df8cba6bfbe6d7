package org.extremum.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class OrderedBlocksTest {
    private static final Workforce FOUR_THREADS = Workforce.standard().withThreads(4);

    private final List<Long> received = new ArrayList<>();

    @Test
    void resultsArriveInOrderAndWorkersKeepOnlyALittleAhead() {
        AtomicLong begun = new AtomicLong();
        Task<Long> task = (block, results, stopped) -> {
            begun.incrementAndGet();
            results.accept(block);
            return true;
        };
        OrderedBlocks.run(0, 2000, FOUR_THREADS, task, block -> {
            assertTrue(begun.get() <= block + 32);
            received.add(block);
        });
        assertEquals(LongStream.range(0, 2000).boxed().toList(), received);
    }

    @Test
    void aResultArrivesBeforeItsBlockEnds() {
        Task<Long> task = (block, results, stopped) -> {
            results.accept(block);
            while (!stopped.getAsBoolean()) {
                Thread.yield();
            }
            return false;
        };
        AtomicBoolean heard = new AtomicBoolean();
        OrderedBlocks.run(0, 9, FOUR_THREADS.withCancellation(heard::get), task, block -> {
            received.add(block);
            heard.set(true);
        });
        assertEquals(List.of(0L), received);
    }

    @Test
    void aFailureOnEitherSideReachesTheCaller() {
        Task<Long> failing = (block, results, stopped) -> 1 / (block - 50) < 2;
        assertThrows(ArithmeticException.class, () -> OrderedBlocks.run(0, 99, FOUR_THREADS, failing, received::add));
        assertThrows(
                UnsupportedOperationException.class,
                () -> OrderedBlocks.run(0, Long.MAX_VALUE, FOUR_THREADS, echo(), List.<Long>of()::add));
    }

    @Test
    void anInterruptStopsTheWorkAndStaysSet() {
        OrderedBlocks.run(0, Long.MAX_VALUE, FOUR_THREADS, echo(), block -> Thread.currentThread()
                .interrupt());
        assertTrue(Thread.interrupted());
    }

    private static Task<Long> echo() {
        return (block, results, stopped) -> {
            results.accept(block);
            return !stopped.getAsBoolean();
        };
    }
}

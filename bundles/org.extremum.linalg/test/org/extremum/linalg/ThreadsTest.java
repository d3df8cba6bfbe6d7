package org.extremum.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.extremum.linalg.internal.numeric.AdaptiveFactorization;
import org.extremum.linalg.parallel.Team;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    private static final TestMatrix CUBE = TestMatrix.cube(22, 5.5);

    /** Throws at a chosen call, and insists on the thread that made it. */
    private static final class Countdown implements Runnable {
        final RuntimeException stop = new RuntimeException("stop");
        final Thread owner = Thread.currentThread();
        int left = Integer.MAX_VALUE;

        @Override
        public void run() {
            assertSame(owner, Thread.currentThread());
            if (--left == 0) {
                throw stop;
            }
        }
    }

    @Test
    void resultDoesNotDependOnTheNumberOfThreads() {
        for (TestMatrix matrix : new TestMatrix[] {CUBE, TestMatrix.gridConstraints(50, 0)}) {
            double[] alone = solution(matrix, 1);
            assertArrayEquals(alone, solution(matrix, 2));
            assertArrayEquals(alone, solution(matrix, 5));
        }
    }

    @Test
    void analysisCanBeCancelled() {
        for (int call : new int[] {1, 100, 400}) {
            Countdown countdown = new Countdown();
            countdown.left = call;
            SparsePattern pattern = TestMatrix.cube(28, 6).pattern();

            assertSame(
                    countdown.stop,
                    assertThrows(RuntimeException.class, () -> new SymmetricFactorization(pattern, countdown)));
        }
    }

    @Test
    void factorisationCanBeCancelledAndRepeated() {
        Countdown countdown = new Countdown();
        SymmetricFactorization factorization = new SymmetricFactorization(CUBE.pattern(), countdown);
        for (int call : new int[] {1, 40, 100}) {
            countdown.left = call;
            assertSame(countdown.stop, assertThrows(RuntimeException.class, () -> factorization.factor(CUBE.values())));
            assertThrows(IllegalStateException.class, () -> factorization.solve(CUBE.rightHandSide()));
        }

        assertEquals(0, factorization.factor(CUBE.values()).zero());
        assertTrue(CUBE.residual(factorization) < 1e-8);
    }

    @Test
    void failureOfAHelperReachesTheCaller() {
        CountDownLatch helperStarted = new CountDownLatch(1);
        Team.IndexedWork task = (index, member) -> {
            if (member != Team.CALLER) {
                helperStarted.countDown();
                throw new ArithmeticException();
            }
            try {
                assertTrue(helperStarted.await(1, TimeUnit.MINUTES));
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };

        assertThrows(ArithmeticException.class, () -> new Team(2, () -> {}).run(2, task));
    }

    private static double[] solution(TestMatrix matrix, int threads) {
        AdaptiveFactorization factorization = new AdaptiveFactorization(matrix.pattern(), new Team(threads, () -> {}));
        factorization.factor(matrix.values());
        double[] x = matrix.rightHandSide();
        factorization.solve(x);
        return x;
    }
}

package org.finlay.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void nestedTasksAllRunOnTheGivenThreads(int count) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    try (Workers workers = new Workers(count, () -> false)) {
      assertEquals(3 * 3 * 3 * 3 * 3 * 3 * 3 * 3, leaves(workers, 8, threads));
    }
    assertTrue(threads.size() <= count, threads.toString());
  }

  @Test
  void sleepingThreadTakesTasksThatAreForkedLater() {
    CountDownLatch started = new CountDownLatch(2);
    CountDownLatch together = new CountDownLatch(2);
    Thread caller = Thread.currentThread();
    try (Workers workers = new Workers(2, () -> false)) {
      workers.forEach(
          2,
          outer -> {
            meet(started);
            if (Thread.currentThread() != caller) {
              awaitSleep(caller);
              workers.forEach(2, inner -> meet(together));
            }
          });
    }
    assertEquals(0, together.getCount());
  }

  @Test
  void failureIsThrownOnceTheOtherTasksHaveEnded() {
    CountDownLatch started = new CountDownLatch(2);
    AtomicBoolean hasEnded = new AtomicBoolean();
    Thread caller = Thread.currentThread();
    try (Workers workers = new Workers(2, () -> false)) {
      assertThrows(
          ArithmeticException.class,
          () ->
              workers.forEach(
                  2,
                  task -> {
                    meet(started);
                    if (Thread.currentThread() == caller) {
                      throw new ArithmeticException();
                    }
                    awaitSleep(caller);
                    hasEnded.set(true);
                  }));
      assertTrue(hasEnded.get());
    }
  }

  @Test
  void cancellingSkipsTheTasksThatAreLeft() {
    AtomicInteger done = new AtomicInteger();
    try (Workers workers = new Workers(1, () -> done.get() >= 3)) {
      assertThrows(
          CancellationException.class, () -> workers.forEach(10, task -> done.incrementAndGet()));
    }
    assertEquals(3, done.get());
  }

  private static int leaves(Workers workers, int depth, Set<Thread> threads) {
    threads.add(Thread.currentThread());
    return depth == 0
        ? 1
        : workers.map(3, i -> leaves(workers, depth - 1, threads)).stream().reduce(0, Integer::sum);
  }

  /** Returns once as many threads have come as the latch counts. */
  private static void meet(CountDownLatch latch) {
    latch.countDown();
    try {
      assertTrue(latch.await(1, TimeUnit.MINUTES), "no other thread came");
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static void awaitSleep(Thread thread) {
    while (thread.getState() != Thread.State.WAITING) {
      Thread.yield();
    }
  }
}

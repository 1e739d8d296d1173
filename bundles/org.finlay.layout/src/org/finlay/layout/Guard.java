package org.finlay.layout;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.finlay.model.DesignException;
import org.finlay.model.Place;

/** Runs a plug-in's code so that neither a failure nor an endless loop takes its caller along. */
final class Guard {
  private static final int SECONDS = 5;

  /** For code that works on a whole board or file. */
  private static final int BOARD_SECONDS = 60;

  /** Finlay's own components do not hang, and a busy machine must not fail them. */
  private static final int OWN_SECONDS = 120;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "Plug-in");
            thread.setDaemon(true);
            return thread;
          });

  /** Java cannot stop a thread, so a component gets no second one while its first is stuck. */
  private static final Map<String, CountDownLatch> STUCK = new ConcurrentHashMap<>();

  private Guard() {}

  /** The result of some work with a component, or a fault that names its plug-in. */
  static <T> T call(String id, Place user, Callable<T> work) {
    return call(ComponentRegistry.require(id, user), user, work);
  }

  /** The same with any extension. */
  static <T> T call(Extension code, Place user, Callable<T> work) {
    CountDownLatch earlier = STUCK.get(code.edition());
    if (earlier != null && earlier.getCount() > 0) {
      throw hung(code, user);
    }
    CountDownLatch ended = new CountDownLatch(1);
    Future<T> result =
        THREADS.submit(
            () -> {
              try {
                return work.call();
              } finally {
                ended.countDown();
              }
            });
    try {
      return result.get(seconds(code), TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      STUCK.put(code.edition(), ended);
      result.cancel(true);
      throw hung(code, user);
    } catch (InterruptedException e) {
      result.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof DesignException fault) {
        throw fault;
      }
      throw e.getCause() instanceof IllegalArgumentException refusal && refusal.getMessage() != null
          ? new DesignException(user, refusal.getMessage() + " (plug-in " + code.plugin() + ")")
          : fault(code, user, "failed: " + e.getCause());
    }
  }

  private static int seconds(Extension code) {
    return code.isBuiltIn()
        ? OWN_SECONDS
        : code.point() == ExtensionPoint.COMPONENTS ? SECONDS : BOARD_SECONDS;
  }

  private static DesignException hung(Extension code, Place user) {
    return fault(
        code,
        user,
        "did not finish in "
            + seconds(code)
            + " seconds. Install a mended version, or restart Finlay.");
  }

  private static DesignException fault(Extension code, Place user, String cause) {
    return new DesignException(
        user, "\"" + code.id() + "\" of the plug-in " + code.plugin() + " " + cause);
  }
}

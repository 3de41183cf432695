package dev.anc.text;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import java.util.function.Supplier;

/** Waiting for work on another thread. */
public final class Futures {
  private static final int THREADS = 24;

  private Futures() {}

  /** Its result, or what it threw, as if it had run on this thread. */
  public static <T> T join(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /**
   * Does work that mostly waits for other processes, for many items at once; results keep their
   * order.
   */
  @Internal
  public static <T, R> List<R> each(List<T> items, Function<T, R> work) {
    if (items.size() <= 1) {
      return items.stream().map(work).toList();
    }
    ExecutorService threads =
        Executors.newFixedThreadPool(Math.min(items.size(), THREADS), daemons("each"));
    try {
      List<CompletableFuture<R>> started =
          items.stream()
              .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), threads))
              .toList();
      return started.stream().map(Futures::join).toList();
    } finally {
      threads.shutdownNow();
    }
  }

  /** Starts the work beside the caller's own, who then has to {@link #join} it. */
  @Internal
  public static <T> CompletableFuture<T> beside(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> daemons("beside").newThread(task).start());
  }

  /** Makes threads that never keep the JVM alive. */
  @Internal
  public static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, "anc-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Starts the work on such a thread, for a caller that may give up waiting. */
  @Internal
  public static <T> Future<T> begin(String name, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    daemons(name).newThread(task).start();
    return task;
  }
}

package org.intcone.internal;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.intcone.solve.LimitReachedException;

/** Work beside the calling thread, under the same budget. A fault in it cancels the budget. */
public final class SecondThread {
  private final Budget budget;
  private final Thread thread;
  private final CompletableFuture<Optional<Throwable>> fault = new CompletableFuture<>();

  private SecondThread(String name, Budget budget, Runnable work) {
    this.budget = budget;
    this.thread = new Thread(() -> run(work), name);
  }

  /** Starts the work; the caller must {@link #stop} it. */
  public static SecondThread start(String name, Budget budget, Runnable work) {
    SecondThread second = new SecondThread(name, budget, work);
    second.thread.setDaemon(true);
    second.thread.start();
    return second;
  }

  /**
   * Runs a search on this thread, and a heuristic on a second one until the search ends. Either may
   * be stopped by the budget, and the search goes on if the heuristic runs out of memory.
   */
  public static void beside(String name, Budget budget, Runnable heuristic, Runnable search) {
    SecondThread second = start(name, budget, () -> attempt(heuristic));
    try {
      search.run();
    } catch (LimitReachedException e) {
      // A fault of the second thread may have been the cause.
    } finally {
      second.stop();
    }
    if (second.fault().isPresent()) {
      throw new IllegalStateException("the second thread failed", second.fault().get());
    }
  }

  private static void attempt(Runnable heuristic) {
    try {
      heuristic.run();
    } catch (LimitReachedException | OutOfMemoryError e) {
      // The search is over, or goes on alone.
    }
  }

  private void run(Runnable work) {
    try {
      work.run();
      fault.complete(Optional.empty());
    } catch (Throwable e) {
      fault.complete(Optional.of(e));
      budget.cancel();
    }
  }

  /** Tells whether the work has ended. */
  public boolean isDone() {
    return fault.isDone();
  }

  /** Cancels the budget and waits for the work to end. The caller's interrupt flag is kept. */
  public void stop() {
    budget.cancel();
    // A nested public call runs on a clock of its own, which only an interrupt ends early.
    thread.interrupt();
    fault.join();
  }

  /** Returns what the work threw, once it has ended. */
  public Optional<Throwable> fault() {
    return fault.join();
  }
}

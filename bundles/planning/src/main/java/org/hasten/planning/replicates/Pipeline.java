package org.hasten.planning.replicates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hasten.api.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Works out numbered results on several threads, and hands them over one at a time in order, so
 * that sums do not depend on the number of threads. No thread outlives the call.
 */
public final class Pipeline<T> {
  /** How far each thread may run ahead of a slow task, which bounds the results held. */
  private static final int LEAD = 64;

  private final int threads;
  private final int end;
  private final BiFunction<Integer, Monitor, T> task;
  private final Consumer<T> sink;
  private final Monitor monitor;
  private final Map<Integer, T> waiting = new HashMap<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private int started;
  private int delivered;

  private Pipeline(
      int threads,
      int from,
      int end,
      BiFunction<Integer, Monitor, T> task,
      Consumer<T> sink,
      Monitor outer) {
    this.threads = threads;
    this.end = end;
    this.task = task;
    this.sink = sink;
    started = from;
    delivered = from;
    monitor =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return failure.get() != null || outer.cancelled();
          }
        };
  }

  /** Runs the tasks from one number up to another, each with a monitor that only cancels. */
  public static <T> void run(
      int threads,
      int from,
      int end,
      BiFunction<Integer, Monitor, T> task,
      Consumer<T> sink,
      Monitor monitor) {
    new Pipeline<>(threads, from, end, task, sink, monitor).runAll();
  }

  /** The results for all the items, in their order. */
  public static <S, T> List<T> map(
      int threads, List<S> items, Function<S, T> function, Monitor monitor) {
    List<T> results = new ArrayList<>();
    Pipeline.<T>run(
        threads,
        0,
        items.size(),
        (index, unused) -> function.apply(items.get(index)),
        results::add,
        monitor);
    return results;
  }

  private void runAll() {
    List<Thread> helpers =
        IntStream.range(1, Math.min(threads, end - started))
            .mapToObj(i -> new Thread(this::work, "hasten-replicates-" + i))
            .toList();
    helpers.forEach(Thread::start);
    work();
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          fail(new CancellationException("interrupted"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }

  private void work() {
    try {
      for (int index = take(); index < end; index = take()) {
        deliver(index, task.apply(index, monitor));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(new CancellationException("interrupted"));
    } catch (RuntimeException | Error thrown) {
      fail(thrown);
    }
  }

  private synchronized int take() throws InterruptedException {
    while (started - delivered >= LEAD * threads && failure.get() == null) {
      wait();
    }
    if (started == end) {
      return end;
    }
    monitor.checkCancelled();
    return started++;
  }

  private synchronized void deliver(int index, T result) {
    waiting.put(index, result);
    for (T next = waiting.remove(delivered); next != null; next = waiting.remove(delivered)) {
      sink.accept(next);
      delivered++;
    }
    notifyAll();
  }

  private synchronized void fail(Throwable thrown) {
    failure.compareAndSet(null, thrown);
    notifyAll();
  }
}

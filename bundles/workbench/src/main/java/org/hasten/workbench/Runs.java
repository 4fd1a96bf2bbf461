package org.hasten.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hasten.api.Monitor;

/** The runs in progress and the newest finished ones, both within the limits. */
final class Runs implements AutoCloseable {
  private static final long GRACE_MILLISECONDS = 1000;

  private final Limits limits;
  private final Consumer<Throwable> faults;
  private final Map<String, Run> listed = new LinkedHashMap<>();

  /** A run that was forgotten still counts until its thread has stopped. */
  private final Map<Run, Thread> running = new HashMap<>();

  private long started;
  private boolean closed;

  Runs(Limits limits, Consumer<Throwable> faults) {
    this.limits = limits;
    this.faults = faults;
  }

  /** Starts a run whose outcome is kept. */
  Run start(Function<Monitor, Outcome> work) {
    return launch(work, true);
  }

  /** Waits for a run, which is listed only while it can be cancelled. */
  Outcome perform(Function<Monitor, Outcome> work) {
    return launch(work, false).await();
  }

  private synchronized Run launch(Function<Monitor, Outcome> work, boolean keep) {
    if (closed) {
      throw new CancellationException();
    }
    if (running.size() >= limits.runningFits()) {
      throw new Refusal(
          429,
          "busy",
          "No more than "
              + limits.runningFits()
              + " fits run at once. Wait for one, or cancel it.");
    }
    Run run = new Run(Long.toString(++started));
    Runnable task =
        () -> {
          try {
            run.perform(work, faults);
          } finally {
            finish(run, keep);
          }
        };
    Thread thread = Server.daemon(task, "hasten-run-" + run.id());
    thread.start();
    listed.put(run.id(), run);
    running.put(run, thread);
    return run;
  }

  synchronized Run get(String id) {
    Run run = listed.get(id);
    if (run == null) {
      throw Refusal.notFound("There is no such run. Only the newest are kept.");
    }
    return run;
  }

  synchronized Run forget(Run run) {
    listed.remove(run.id());
    return run.cancel();
  }

  synchronized JsonNode toJson() {
    return Json.object().set("runs", Json.list(listed.values(), Run::toJson));
  }

  @Override
  public void close() {
    Map<Run, Thread> stopping;
    synchronized (this) {
      closed = true;
      stopping = Map.copyOf(running);
    }
    stopping.keySet().forEach(Run::cancel);
    try {
      for (Thread thread : stopping.values()) {
        thread.join(GRACE_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Frees the run's place before anyone can see that it has ended. */
  private synchronized void finish(Run run, boolean keep) {
    running.remove(run);
    if (!keep) {
      listed.remove(run.id());
    } else if (listed.containsKey(run.id())) {
      makeRoomFor(run);
    }
    run.end();
  }

  private void makeRoomFor(Run run) {
    Deque<Run> older = new ArrayDeque<>(listed.values());
    older.removeIf(Run::running);
    long bytes = run.size() + older.stream().mapToLong(Run::size).sum();
    while (!older.isEmpty() && (older.size() >= limits.keptRuns() || bytes > limits.keptBytes())) {
      Run oldest = older.removeFirst();
      listed.remove(oldest.id());
      bytes -= oldest.size();
    }
  }
}

package org.qoca.editor.internal.widgets;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ILog;
import org.qoca.diagram.UnsolvedException;
import org.qoca.model.support.Progress;

/** A task on a thread of its own, whose progress the user interface's thread can follow. */
public final class BackgroundTask<T> {
  /** Often enough for a smooth bar, and for the end of the task to be noticed at once. */
  private static final int REFRESH_MILLIS = 50;

  /** Work that changes nothing which the user interface reads. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws IOException;
  }

  private final CompletableFuture<T> result = new CompletableFuture<>();
  private volatile String stage;
  private volatile double fraction;
  private volatile boolean cancelled;

  /** Starts the task. */
  public BackgroundTask(String title, Work<T> task) {
    stage = title;
    Thread thread = new Thread(() -> work(task), title);
    thread.setDaemon(true);
    thread.start();
  }

  /** Blocks for at most so long, and says whether the task has ended. */
  public boolean await(long millis) {
    return result
        .handle((value, failure) -> true)
        .completeOnTimeout(false, millis, TimeUnit.MILLISECONDS)
        .join();
  }

  /** Shows progress until the task ends, and then calls back, unless the panel is gone. */
  public void follow(ProgressPanel panel, Runnable ended) {
    if (panel.isDisposed()) {
      cancel();
    } else if (result.isDone()) {
      ended.run();
    } else {
      panel.show(cancelled ? "Cancelling…" : stage, fraction);
      panel.getDisplay().timerExec(REFRESH_MILLIS, () -> follow(panel, ended));
    }
  }

  /** Asks the task to stop at its next report. */
  public void cancel() {
    cancelled = true;
  }

  /** Waits for the task's result, which is empty if it was cancelled. */
  public Optional<T> get() throws IOException {
    try {
      return Optional.of(result.join());
    } catch (CancellationException stopped) {
      return Optional.empty();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (failed.getCause() instanceof UnsolvedException cause) {
        throw new IOException(cause.getMessage(), cause);
      }
      if (failed.getCause() instanceof OutOfMemoryError) {
        throw new IOException("there is not enough memory", failed);
      }
      ILog.get().error(stage + " failed", failed.getCause());
      throw new IOException("an internal error: " + failed.getCause(), failed);
    }
  }

  private void work(Work<T> task) {
    try {
      result.complete(task.run(this::report));
    } catch (IOException | RuntimeException | Error failure) {
      result.completeExceptionally(failure);
    }
  }

  private void report(String newStage, double newFraction) {
    if (cancelled) {
      throw new CancellationException();
    }
    stage = newStage;
    fraction = newFraction;
  }
}

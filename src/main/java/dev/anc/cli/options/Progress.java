package dev.anc.cli.options;

import dev.anc.evidence.Quote;
import dev.anc.explore.Explorer;
import dev.anc.probe.Daemons;
import dev.anc.probe.Deadline;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.probe.ProbeSettings;
import dev.anc.text.Printable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One line on a terminal's stderr that shows a long run going on. Elsewhere it shows nothing. */
public final class Progress implements ProbeSettings.Listener, Explorer.Listener, AutoCloseable {
  private static final long QUIET_MILLIS = 700;
  private static final long TICK_MILLIS = 200;

  private final Console console;
  private final long start = System.nanoTime();
  private final AtomicInteger probes = new AtomicInteger();
  private final @Nullable ScheduledExecutorService timer;
  private volatile @Nullable Deadline deadline;
  private volatile String subject;
  private volatile String commands = "";

  public Progress(Invocation invocation, boolean wanted, String subject) {
    this.console = invocation.console();
    this.subject = subject;
    boolean shown = wanted && !invocation.output().quiet && console.canRedraw();
    this.timer =
        shown ? Executors.newSingleThreadScheduledExecutor(Daemons.named("progress")) : null;
    if (timer != null) {
      var unused =
          timer.scheduleAtFixedRate(this::draw, QUIET_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  public void nowAt(String changed) {
    subject = changed;
  }

  @Override
  public void ran(List<String> argv, Probe probe, Observation seen) {
    probes.incrementAndGet();
  }

  @Override
  public void called(int count, int total) {
    commands = count + " of " + Quote.count(total, "command") + ", ";
  }

  @Override
  public void began(Deadline limit) {
    deadline = limit;
  }

  private String timeLeft() {
    return Optional.ofNullable(deadline)
        .map(limit -> ", at most " + (limit.left().toMinutes() + 1) + "m left")
        .orElse("");
  }

  private synchronized void draw() {
    if (timer != null && !timer.isShutdown()) {
      long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
      console.draw(
          "anc: auditing "
              + Printable.cut(Printable.line(subject), 40)
              + ", "
              + commands
              + Quote.count(probes.get(), "probe")
              + ", "
              + seconds
              + "s"
              + timeLeft());
    }
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.shutdown();
      console.draw("");
    }
  }
}

package dev.anc.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** Keeps the start of a stream, and counts the rest. */
final class Capture extends OutputStream {
  static final int KEPT = 4 << 20;

  /** A program that writes this much is taken to write without end. */
  private static final long FLOOD = 64L << 20;

  /** A terminal takes its output a line at a time, so that much would outlast any deadline. */
  private static final long FLOOD_ON_A_TERMINAL = 2L * KEPT;

  private static final long SLOW_READER_MILLIS = 250;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final AtomicLong total = new AtomicLong();
  private final int limit;
  private final Probe.Stdout kind;

  Capture(int limit, Probe.Stdout kind) {
    this.limit = limit;
    this.kind = kind;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    kept.write(bytes, offset, Math.min(length, limit - kept.size()));
    if (total.getAndAdd(length) == 0 && kind == Probe.Stdout.SLOW_PIPE) {
      try {
        Thread.sleep(SLOW_READER_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  long total() {
    return total.get();
  }

  boolean flooded() {
    return total() > (kind == Probe.Stdout.TERMINAL ? FLOOD_ON_A_TERMINAL : FLOOD);
  }

  Output output(UnaryOperator<String> normalise) {
    return new Output(normalise.apply(kept.toString(UTF_8)), total(), total() > limit);
  }
}

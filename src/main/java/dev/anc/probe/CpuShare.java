package dev.anc.probe;

import java.util.concurrent.Semaphore;

/** A probe's share of the processors. One that only waits gives its share to the next. */
final class CpuShare implements AutoCloseable {
  /** Looks in a row at which it must be idle. */
  private static final int STEADY = 2;

  private final Semaphore processors;
  private boolean held = true;
  private int idle;

  /** Waits until a share is free. */
  CpuShare(Semaphore processors) throws InterruptedException {
    this.processors = processors;
    processors.acquire();
  }

  void note(boolean working) {
    idle = working ? 0 : idle + 1;
    if (idle >= STEADY) {
      close();
    }
  }

  @Override
  public void close() {
    if (held) {
      processors.release();
    }
    held = false;
  }
}

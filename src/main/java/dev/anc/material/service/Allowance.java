package dev.anc.material.service;

import java.io.IOException;

/** How much more may be read of one kind of file, so that all of them fit in a small heap. */
final class Allowance {
  private static final int MAX_VALUES = 1_000_000;
  private static final long MAX_BYTES = 2L * Boundary.MAX_BYTES;

  private int values;
  private long bytes;

  void spendValue() throws IOException {
    if (++values > MAX_VALUES) {
      throw new IOException("with it the files of its kind exceed the limit of 1,000,000 values");
    }
  }

  void spendBytes(long count) throws IOException {
    bytes += count;
    if (bytes > MAX_BYTES) {
      throw new IOException("with it the files of its kind exceed the limit of 64 mebibytes");
    }
  }

  /** A reading that fails costs nothing, which leaves room for the next file. */
  <T> T attempt(Reading<T> reading) throws IOException {
    int valuesBefore = values;
    long bytesBefore = bytes;
    try {
      return reading.read();
    } catch (IOException e) {
      values = valuesBefore;
      bytes = bytesBefore;
      throw e;
    }
  }

  interface Reading<T> {
    T read() throws IOException;
  }
}

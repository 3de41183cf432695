package dev.anc.probe;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import dev.anc.probe.isolation.Libc;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;

/** Streams on the pipes of a process. */
final class Pipes {
  private static final Executor PUMPS = Executors.newCachedThreadPool(Daemons.named("pump"));

  private Pipes() {}

  /** Copies in the background, and closes both. A pipe that breaks ends the copy. */
  static CompletableFuture<Void> pump(InputStream from, OutputStream to) {
    return CompletableFuture.runAsync(
        () -> {
          try (from;
              to) {
            from.transferTo(to);
          } catch (IOException ignored) {
            // Input that was never read, or the end of a process that was killed.
          }
        },
        PUMPS);
  }

  static InputStream reader(Libc libc, int descriptor) {
    Runnable closer = closer(libc, descriptor);
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        byte[] buffer = offset == 0 ? into : new byte[length];
        int count;
        do {
          count = libc.read(descriptor, buffer, new NativeLong(length)).intValue();
        } while (mustRepeat(libc, count));
        System.arraycopy(buffer, 0, into, offset, count);
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public void close() {
        closer.run();
      }
    };
  }

  static OutputStream writer(Libc libc, int descriptor) {
    Runnable closer = closer(libc, descriptor);
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        int done = 0;
        while (done < length) {
          byte[] rest = Arrays.copyOfRange(bytes, offset + done, offset + length);
          int count = libc.write(descriptor, rest, new NativeLong(rest.length)).intValue();
          done += mustRepeat(libc, count) ? 0 : count;
        }
      }

      @Override
      public void close() {
        closer.run();
      }
    };
  }

  private static boolean mustRepeat(Libc libc, int count) throws IOException {
    if (count < 0 && Native.getLastError() != Libc.EINTR) {
      throw Libc.failure(libc, "pipe");
    }
    return count < 0;
  }

  /** A second close would hit whatever has the number by then. */
  private static Runnable closer(Libc libc, int descriptor) {
    AtomicBoolean open = new AtomicBoolean(true);
    return () -> {
      if (open.getAndSet(false)) {
        libc.close(descriptor);
      }
    };
  }
}

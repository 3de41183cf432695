package dev.anc.probe.isolation;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;

/** Answers each try at the network with "unreachable", and notes that there was one. */
final class NetworkGuard {
  private static final NativeLong RECEIVE = new NativeLong(0xc0502100L);
  private static final NativeLong SEND = new NativeLong(0xc0182101L);
  private static final int ENETUNREACH = 101;
  private static final short POLLIN = 1;

  private volatile boolean wasAsked;

  boolean wasAsked() {
    return wasAsked;
  }

  /** Serves a filter's descriptor until the last process under that filter is gone. */
  void serve(Libc libc, int listener) {
    try (Memory watched = new Memory(8);
        Memory call = new Memory(80);
        Memory answer = new Memory(24)) {
      watched.setInt(0, listener);
      watched.setShort(4, POLLIN);
      while (awaitsAnswer(libc, watched)) {
        call.clear();
        if (libc.ioctl(listener, RECEIVE, call) == 0) {
          wasAsked = true;
          answer.clear();
          answer.setLong(0, call.getLong(0));
          answer.setInt(16, -ENETUNREACH);
          libc.ioctl(listener, SEND, answer);
        }
      }
    } finally {
      libc.close(listener);
    }
  }

  private static boolean awaitsAnswer(Libc libc, Memory watched) {
    while (libc.poll(watched, new NativeLong(1), -1) < 0) {
      if (Native.getLastError() != Libc.EINTR) {
        return false;
      }
    }
    return (watched.getShort(6) & POLLIN) != 0;
  }
}

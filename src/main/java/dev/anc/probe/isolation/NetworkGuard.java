package dev.anc.probe.isolation;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import org.jspecify.annotations.Nullable;

/** Notes each try at the network, and answers "unreachable" unless a {@link Redirect} takes it. */
final class NetworkGuard {
  private static final NativeLong RECEIVE = new NativeLong(0xc0502100L);
  private static final NativeLong SEND = new NativeLong(0xc0182101L);
  private static final short POLLIN = 1;

  private final @Nullable Redirect redirect;
  private volatile boolean triedLoopback;
  private volatile boolean triedElsewhere;

  NetworkGuard(@Nullable Redirect redirect) {
    this.redirect = redirect;
  }

  /** Whether a try was led to the server, or refused as at a closed port. */
  boolean triedLoopback() {
    return triedLoopback;
  }

  boolean triedElsewhere() {
    return triedElsewhere;
  }

  boolean wasAsked() {
    return triedLoopback || triedElsewhere;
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
          int error = decide(listener, new HeldCall(call));
          answer.clear();
          answer.setLong(0, call.getLong(0));
          answer.setInt(16, -error);
          libc.ioctl(listener, SEND, answer);
        }
      }
    } finally {
      libc.close(listener);
    }
  }

  private int decide(int listener, HeldCall call) {
    int error =
        redirect != null && call.is(CallFilter.Call.CONNECT)
            ? redirect.connect(listener, call)
            : Redirect.UNREACHABLE;
    if (error == Redirect.UNREACHABLE) {
      triedElsewhere = true;
    } else {
      triedLoopback = true;
    }
    return error;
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

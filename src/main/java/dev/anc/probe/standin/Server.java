package dev.anc.probe.standin;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** What answers the requests of one probe. */
public interface Server extends Closeable {
  String url();

  /** Waits until all that was sent to it has been replied to. Call it after the probe's end. */
  PortUse settle() throws IOException, InterruptedException;

  /** The words that start a program in its network; none where that is the host's. */
  default List<String> entry() {
    return List.of();
  }

  /** Under Landlock, where a connection to this port of loopback leads; empty to refuse it. */
  default OptionalInt realPort(int port) {
    return OptionalInt.empty();
  }
}

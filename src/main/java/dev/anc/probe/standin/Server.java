package dev.anc.probe.standin;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** What answers the requests of one probe. */
public interface Server extends Closeable {
  String url();

  /** Waits until all that was sent to it has been replied to. Call it after the probe's end. */
  void settle() throws IOException, InterruptedException;

  /** The words that start a program in its network; none where that is the host's. */
  default List<String> entry() {
    return List.of();
  }
}

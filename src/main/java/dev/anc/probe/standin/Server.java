package dev.anc.probe.standin;

import dev.anc.probe.Request;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** What answers the requests of one probe. */
public interface Server extends Closeable {
  String url();

  /** What it was asked. Call it once, after the probe's end. */
  List<Request> requests() throws IOException, InterruptedException;

  /** The words that start a program in its network; none where that is the host's. */
  default List<String> entry() {
    return List.of();
  }
}

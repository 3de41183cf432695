package dev.anc.probe.standin;

import dev.anc.probe.Request;
import dev.anc.probe.service.Response;
import java.io.IOException;

/** A server with a network of its own, in which other programs may listen too. */
public interface PrivateServer extends Server {
  /** Whether a program listens on this port. It finds that out without sending anything. */
  boolean hasAListenerOn(int port) throws IOException;

  /** What the program on this port answers. */
  Response passOn(Request request, int port) throws IOException, InterruptedException;
}

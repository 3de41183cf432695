package dev.anc.probe.standin;

import dev.anc.probe.service.Conversation;
import java.io.IOException;
import java.net.Socket;

/** The server of a probe that has the host's network, on any free port of loopback. */
public final class BackendServer implements Server {
  private final WebServer web;
  private final int port;

  /** Holds a closed backend's port, so that no other server can take it meanwhile. */
  private final Socket placeholder = new Socket();

  public BackendServer(Conversation conversation) throws IOException {
    web = new WebServer(conversation::reply, null);
    if (conversation.listens()) {
      port = web.listen(0);
    } else {
      placeholder.bind(WebServer.loopback(0));
      port = placeholder.getLocalPort();
    }
  }

  @Override
  public String url() {
    return "http://127.0.0.1:" + port;
  }

  @Override
  public PortUse settle() throws IOException, InterruptedException {
    web.settle();
    return PortUse.NONE;
  }

  @Override
  public void close() throws IOException {
    web.close();
    placeholder.close();
  }
}

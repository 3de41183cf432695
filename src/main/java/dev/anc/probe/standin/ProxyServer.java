package dev.anc.probe.standin;

import dev.anc.probe.service.Conversation;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** One probe's {@link Proxy}. Each port that the probe knows stands for a free one of the host. */
final class ProxyServer implements Server {
  /** The same for every probe, since its connections are led to its own server. */
  static final int PORT = 3128;

  private final WebServer web;
  private final Map<Integer, Integer> realPorts = new HashMap<>();
  private final Set<Integer> refused = ConcurrentHashMap.newKeySet();

  ProxyServer(Conversation conversation, Set<Integer> otherPorts, AnyHost tls) throws IOException {
    web = new WebServer(conversation::reply, tls);
    if (conversation.listens()) {
      int usual = web.listen(0);
      List.of(StandIn.PORT, StandIn.TLS_PORT, PORT).forEach(port -> realPorts.put(port, usual));
      for (int port : otherPorts) {
        realPorts.put(port, web.listen(0));
      }
    }
  }

  @Override
  public String url() {
    return StandIn.URL;
  }

  @Override
  public OptionalInt realPort(int port) {
    Integer real = realPorts.get(port);
    if (real == null) {
      refused.add(port);
      return OptionalInt.empty();
    }
    return OptionalInt.of(real);
  }

  @Override
  public PortUse settle() throws IOException, InterruptedException {
    web.settle();
    Set<Integer> asked = web.askedPorts();
    return new PortUse(
        Set.copyOf(refused),
        realPorts.keySet().stream()
            .filter(port -> asked.contains(realPorts.get(port)))
            .collect(Collectors.toSet()));
  }

  @Override
  public void close() throws IOException {
    web.close();
  }
}

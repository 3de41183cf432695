package dev.anc.probe.standin;

import dev.anc.probe.service.Conversation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The stand-in server for probes that have no network of their own. They cannot look up a host, so
 * they are told that it is their proxy. It passes nothing on.
 */
public final class Proxy {

  private final Path folder;
  private @Nullable AnyHost tls;

  /** The folder is for the files of {@link Trust}, and probes must be able to read it. */
  public Proxy(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  public Path folder() {
    return folder;
  }

  public Map<String, String> variables() {
    Map<String, String> variables = new HashMap<>();
    for (String name : List.of("HTTP_PROXY", "HTTPS_PROXY", "ALL_PROXY", "NO_PROXY")) {
      String value =
          name.equals("NO_PROXY") ? "localhost,127.0.0.1" : "http://127.0.0.1:" + ProxyServer.PORT;
      variables.put(name, value);
      variables.put(name.toLowerCase(Locale.ROOT), value);
    }
    variables.put("NODE_USE_ENV_PROXY", "1");
    return variables;
  }

  public List<String> javaOptions() {
    return List.of(
        "-Dhttp.proxyHost=127.0.0.1",
        "-Dhttp.proxyPort=" + ProxyServer.PORT,
        "-Dhttps.proxyHost=127.0.0.1",
        "-Dhttps.proxyPort=" + ProxyServer.PORT);
  }

  /** The server of one probe, which also answers on {@code otherPorts}. */
  public Server open(Conversation conversation, Set<Integer> otherPorts) throws IOException {
    return new ProxyServer(conversation, otherPorts, tls());
  }

  private synchronized AnyHost tls() throws IOException {
    if (tls == null) {
      tls = new AnyHost(folder);
    }
    return tls;
  }
}

package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.Daemons;
import dev.anc.probe.Request;
import dev.anc.probe.isolation.OwnJava;
import dev.anc.probe.service.Conversation;
import dev.anc.probe.service.Reply;
import dev.anc.probe.service.Response;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Gives probes private networks, in each of which one server answers for every host name. The
 * process that holds them starts with the first one.
 */
public final class StandIn implements AutoCloseable {
  static final int PORT = 80;
  static final int TLS_PORT = 443;

  /** The server's address in every private network. */
  public static final String URL = "http://127.0.0.1:" + PORT;

  private static final String NO_NSENTER =
      "the stand-in server needs nsenter, from util-linux, which is not installed";

  private final String bwrap;
  private final Optional<String> nsenter;
  private final Path folder;
  private final AtomicLong networks = new AtomicLong();
  private final Map<Long, Conversation> conversations = new ConcurrentHashMap<>();
  private volatile @Nullable Process process;
  private @Nullable Link link;

  /** The folder is for the files of {@link Trust}. */
  public StandIn(String bwrap, Optional<String> nsenter, Path folder) {
    this.bwrap = bwrap;
    this.nsenter = nsenter;
    this.folder = folder;
  }

  public boolean hasStarted() {
    return process != null;
  }

  /** Why it cannot start on this machine, from a trial; empty if it can. */
  public static Optional<String> obstacle(String bwrap, Optional<String> nsenter) {
    return nsenter.isEmpty()
        ? Optional.of(NO_NSENTER)
        : NetworkTrial.flaw(bwrap, nsenter.get())
            .map(flaw -> "the stand-in server cannot start under bubblewrap (" + flaw + ")");
  }

  /** The network of one probe, whose server also answers on {@code otherPorts}. */
  public PrivateServer open(Conversation conversation, Set<Integer> otherPorts)
      throws IOException, InterruptedException {
    String enter = nsenter.orElseThrow(() -> new IOException(NO_NSENTER));
    Set<Integer> ports = new HashSet<>(otherPorts);
    if (conversation.listens()) {
      ports.addAll(List.of(PORT, TLS_PORT));
    }
    long id = networks.incrementAndGet();
    conversations.put(id, conversation);
    String namespaces =
        ask(Json.object().put("open", id).set("ports", Wire.of(ports))).path("namespaces").asText();
    return new PrivateServer() {
      private boolean isSettled;

      @Override
      public String url() {
        return URL;
      }

      @Override
      public List<String> entry() {
        return Namespaces.entry(enter, namespaces);
      }

      @Override
      public boolean hasAListenerOn(int port) throws IOException {
        return listens(Path.of(namespaces).resolveSibling("net"), port);
      }

      @Override
      public Response passOn(Request request, int port) throws IOException, InterruptedException {
        return (Response) Wire.reply(ask(Wire.of(request).put("pass", id).put("port", port)));
      }

      @Override
      public PortUse settle() throws IOException, InterruptedException {
        if (isSettled) {
          return PortUse.NONE;
        }
        isSettled = true;
        return Wire.portUse(ask(Json.object().put("close", id)));
      }

      @Override
      public void close() throws IOException {
        try {
          settle();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        } finally {
          conversations.remove(id);
        }
      }
    };
  }

  /** In the kernel's tables, a listener is a socket whose peer has the address 0. */
  private static boolean listens(Path tables, int port) throws IOException {
    String listener = ":%04X 00000000".formatted(port);
    for (Path table : List.of(tables.resolve("tcp"), tables.resolve("tcp6"))) {
      if (Files.exists(table) && Files.readString(table).contains(listener)) {
        return true;
      }
    }
    return false;
  }

  private JsonNode reply(JsonNode request) {
    Conversation conversation = conversations.get(request.path("network").asLong());
    return Wire.of(
        conversation == null ? Reply.Withheld.DROP : conversation.reply(Wire.request(request)));
  }

  private JsonNode ask(JsonNode order) throws IOException, InterruptedException {
    Link started = link();
    try {
      return started.ask(order);
    } catch (IOException e) {
      String cause =
          TextFile.read(folder.resolve("log")).lines().findFirst().orElse(e.getMessage());
      throw new IOException("the stand-in server failed (" + cause + ")", e);
    }
  }

  private synchronized Link link() throws IOException {
    if (link == null) {
      Process started = start();
      process = started;
      Link made = new Link(started.outputWriter(UTF_8), this::reply);
      Daemons.named("link").newThread(() -> made.listen(started.inputReader(UTF_8))).start();
      link = made;
    }
    return link;
  }

  private Process start() throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve(Trust.RESOLVER), "nameserver 127.0.0.1\n");
    List<String> command = new ArrayList<>(Namespaces.withRights(bwrap));
    command.addAll(
        OwnJava.command(
            StandInProcess.class,
            "--enable-native-access=ALL-UNNAMED",
            "-Djna.tmpdir=" + folder,
            "-Djava.net.preferIPv4Stack=true"));
    command.add(folder.toString());
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(folder.resolve("log").toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    return builder.start();
  }

  /** Ends the process, and with it the authority. */
  @Override
  public void close() {
    Process running = process;
    if (running != null) {
      running.descendants().forEach(ProcessHandle::destroyForcibly);
      running.destroyForcibly().onExit().join();
    }
  }
}

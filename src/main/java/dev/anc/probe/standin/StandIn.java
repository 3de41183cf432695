package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.Daemons;
import dev.anc.probe.isolation.OwnJava;
import dev.anc.probe.service.Conversation;
import dev.anc.probe.service.Reply;
import dev.anc.text.Json;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  public Server open(Conversation conversation) throws IOException, InterruptedException {
    String enter =
        nsenter.orElseThrow(
            () -> new IOException("a private network needs nsenter; install util-linux"));
    long id = networks.incrementAndGet();
    conversations.put(id, conversation);
    String namespaces =
        ask(Json.object().put("open", id).put("listens", conversation.listens()))
            .path("namespaces")
            .asText();
    return new Server() {
      private boolean isSettled;

      @Override
      public String url() {
        return URL;
      }

      @Override
      public List<String> entry() {
        return List.of(
            enter,
            "--preserve-credentials",
            "-U" + namespaces + "/user",
            "-n" + namespaces + "/net",
            "--");
      }

      @Override
      public void settle() throws IOException, InterruptedException {
        if (!isSettled) {
          isSettled = true;
          ask(Json.object().put("close", id));
        }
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
    List<String> command =
        new ArrayList<>(
            List.of(
                bwrap, "--dev-bind", "/", "/", "--unshare-user", "--unshare-net", "--new-session"));
    command.addAll(List.of("--cap-add", "ALL", "--"));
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

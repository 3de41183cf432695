package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.probe.Backend;
import dev.anc.probe.Request;
import dev.anc.probe.isolation.OwnJava;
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
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives probes private networks, in each of which one server answers for every host name. The
 * process that holds them starts with the first one.
 */
public final class StandIn implements AutoCloseable {
  static final int PORT = 80;

  /** The server's address in every private network. */
  public static final String URL = "http://127.0.0.1:" + PORT;

  private final String bwrap;
  private final Optional<String> nsenter;
  private final Path folder;
  private volatile @Nullable Process process;

  /** The folder is for the files of {@link Trust}. */
  public StandIn(String bwrap, Optional<String> nsenter, Path folder) {
    this.bwrap = bwrap;
    this.nsenter = nsenter;
    this.folder = folder;
  }

  public boolean hasStarted() {
    return process != null;
  }

  public Server open(Backend backend) throws IOException {
    String enter =
        nsenter.orElseThrow(
            () -> new IOException("a private network needs nsenter; install util-linux"));
    String namespaces = ask(Json.object().put("open", backend.name())).path("namespaces").asText();
    return new Server() {
      private @Nullable List<Request> requests;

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
      public List<Request> requests() throws IOException {
        if (requests == null) {
          JsonNode answer = ask(Json.object().put("close", namespaces));
          requests = answer.path("requests").valueStream().map(StandIn::request).toList();
        }
        return requests;
      }

      @Override
      public void close() throws IOException {
        requests();
      }
    };
  }

  private static Request request(JsonNode json) {
    Map<String, String> headers = new TreeMap<>();
    json.path("headers")
        .properties()
        .forEach(header -> headers.put(header.getKey(), header.getValue().asText()));
    return new Request(
        json.path("method").asText(),
        json.path("target").asText(),
        headers,
        json.path("body").asText());
  }

  private synchronized JsonNode ask(JsonNode order) throws IOException {
    Process running = process == null ? start() : process;
    process = running;
    String line = null;
    if (running.isAlive()) {
      running.outputWriter(UTF_8).append(Json.compact(order)).append('\n').flush();
      line = running.inputReader(UTF_8).readLine();
    }
    Optional<JsonNode> answer = Optional.ofNullable(line).flatMap(Json::parse);
    if (answer.isEmpty() || answer.get().has("error")) {
      String cause =
          answer.isEmpty()
              ? TextFile.read(folder.resolve("log")).lines().findFirst().orElse("it ended")
              : answer.get().get("error").asText();
      throw new IOException("the stand-in server failed (" + cause + ")");
    }
    return answer.get();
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
            "-Djava.net.preferIPv4Stack=true",
            "-Dsun.net.httpserver.nodelay=true"));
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

package dev.anc.probe;

import dev.anc.probe.service.Responder;
import dev.anc.probe.service.Response;
import dev.anc.probe.standin.PrivateServer;
import dev.anc.text.Printable;
import dev.anc.text.TextFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user's own mock, for one probe. It runs in a sandbox of its own in the probe's network, and
 * is first sent the writes of the probe's earlier steps, so that each state has its own copy.
 */
final class MockServer implements Responder, Closeable {
  private static final int PORT = 47301;
  private static final Duration START = Duration.ofSeconds(10);
  private static final Probe PLAIN = Probe.of().withStandIn(Backend.Service.USUAL);

  private final Program.Mock mock;
  private final Launcher launcher;
  private final Workspace workspace;
  private final Path log;
  private final Deque<Request> earlier;
  private volatile @Nullable PrivateServer network;
  private @Nullable Process process;

  MockServer(Program.Mock mock, Launcher launcher, Workspace ofTheProbe) {
    this.mock = mock;
    this.launcher = launcher;
    this.workspace = new Workspace(Path.of(ofTheProbe.folder() + "-mock"));
    this.log = Path.of(ofTheProbe.folder() + "-mock-log");
    this.earlier = new ArrayDeque<>(ofTheProbe.records().passedOn());
  }

  /** Returns when it listens, so that the tool's time is not spent on its start. */
  void start(PrivateServer server) throws IOException, InterruptedException {
    workspace.create(PLAIN);
    ProcessBuilder builder =
        new ProcessBuilder(command(server))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile());
    builder.environment().clear();
    builder
        .environment()
        .putAll(
            launcher.environment(
                PLAIN, workspace.folder(), Map.of("PORT", Integer.toString(PORT))));
    Process started = builder.start();
    process = started;
    Patience.await(
        START,
        started,
        millis -> {
          Thread.sleep(millis);
          return !started.isAlive() || server.hasAListenerOn(PORT);
        });
    if (!server.hasAListenerOn(PORT)) {
      throw new ProbeException(whyNotListening(started) + "; check `mock` in .anc.toml", null);
    }
    network = server;
  }

  private List<String> command(PrivateServer server) {
    Sandbox sandbox = launcher.sandbox().orElseThrow();
    List<String> words =
        new ArrayList<>(List.of("/bin/sh", "-c", sandbox.prelude(false) + "exec \"$@\"", "sh"));
    words.addAll(server.entry());
    words.addAll(sandbox.around(PLAIN, workspace.folder(), false));
    words.addAll(List.of("/bin/sh", "-c", "cd \"$0\" && exec \"$@\"", mock.folder().toString()));
    mock.command().forEach(word -> words.add(word.replace("{port}", Integer.toString(PORT))));
    return words;
  }

  private String whyNotListening(Process started) {
    if (started.isAlive()) {
      return "the mock does not listen on the port that it is given as {port} and in PORT";
    }
    String said =
        TextFile.read(log)
            .lines()
            .filter(line -> !line.isBlank())
            .reduce((first, last) -> last)
            .orElse("no message");
    return "the mock ended before it listened (" + Printable.cut(Printable.line(said), 160) + ")";
  }

  /** Empty where the mock breaks the connection, and the next responder is asked. */
  @Override
  public synchronized Optional<Response> answer(Request request) {
    PrivateServer server = network;
    if (server == null) {
      return Optional.empty();
    }
    try {
      while (!earlier.isEmpty()) {
        server.passOn(earlier.remove(), PORT);
      }
      return Optional.of(server.passOn(request, PORT));
    } catch (IOException broken) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
    workspace.close();
    Files.deleteIfExists(log);
  }
}

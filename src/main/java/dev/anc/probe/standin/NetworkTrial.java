package dev.anc.probe.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.probe.Patience;
import dev.anc.probe.isolation.TrialStart;
import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tries the rights that {@link StandIn} needs, with a shell in place of its slow JVM: a child of
 * bubblewrap must be able to manage a network, and a sandbox must start in that network.
 */
final class NetworkTrial {
  private static final String RAN = "anc-trial-ran";
  private static final Map<List<String>, Optional<String>> KNOWN = new ConcurrentHashMap<>();

  private NetworkTrial() {}

  /** What went wrong; empty if nothing did. */
  static Optional<String> flaw(String bwrap, String nsenter) {
    return KNOWN.computeIfAbsent(
        List.of(bwrap, nsenter),
        programs -> {
          try {
            return run(bwrap, nsenter);
          } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("its trial was interrupted");
          }
        });
  }

  private static Optional<String> run(String bwrap, String nsenter)
      throws IOException, InterruptedException {
    List<String> holding = new ArrayList<>(Namespaces.withRights(bwrap));
    // To enter even one's own network takes the capability that making one does.
    holding.addAll(List.of(nsenter, "-n/proc/self/ns/net", "/bin/sh", "-c", "echo $$; read -r _"));
    Process holder = new ProcessBuilder(holding).start();
    try (BufferedReader said = holder.inputReader(UTF_8)) {
      if (!Patience.awaitOutput(Duration.ofSeconds(20), holder)) {
        return Optional.of("its trial stood still for 20 s");
      }
      String pid = said.readLine();
      if (pid == null) {
        return Optional.of(firstLine(holder.errorReader(UTF_8).readLine()));
      }
      List<String> entering = new ArrayList<>(Namespaces.entry(nsenter, "/proc/" + pid + "/ns"));
      entering.addAll(List.of(bwrap, "--ro-bind", "/", "/", "--unshare-user", "--"));
      entering.addAll(List.of("/bin/sh", "-c", "echo " + RAN));
      String output = TrialStart.output(new ProcessBuilder(entering).start());
      return output.contains(RAN) ? Optional.empty() : Optional.of(firstLine(output));
    } finally {
      holder.destroyForcibly();
    }
  }

  private static String firstLine(@Nullable String output) {
    return Optional.ofNullable(output)
        .flatMap(text -> text.lines().findFirst())
        .orElse("its trial failed with no message");
  }
}

package dev.anc.check.subprocess;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Secrets;
import dev.anc.evidence.TrialRun;
import dev.anc.probe.Probe;
import dev.anc.probe.Request;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class CredentialsComeFromAVariable extends BehavioralCheck {
  CredentialsComeFromAVariable() {
    super(
        Rule.must("subprocess-env-auth", "Credentials come from a variable")
            .why(
                "The caller sets a variable once, and learns of a missing key at once and for free.")
            .how(
                "Runs a scenario that reaches its backend with a marker in the secret variable, which must arrive; then without the variable, which must be a `config` error with no request.")
            .blindSpot("Variables whose names do not say that they are secret.")
            .fix(
                "Read the key from a variable such as `TODO_API_KEY`. If it is unset, fail with the type `config` before any request."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Optional<Run> call =
        tool.trials().work().stream()
            .map(TrialRun::run)
            .filter(run -> !run.seen().requests().isEmpty())
            .findFirst();
    if (call.isEmpty()) {
      return Outcome.unverified(
          "declare a `read` scenario with `backend = \"ok\"`, and a dummy key in `[env]`, in .anc.toml");
    }
    Probe probe = call.get().probe();
    Stream<String> named =
        tool.commands().all().flatMap(command -> Secrets.variables(command).stream());
    List<String> secrets =
        Stream.concat(probe.env().keySet().stream().filter(Secrets::isSecretName), named)
            .distinct()
            .toList();
    if (secrets.isEmpty()) {
      return Outcome.fault(
          call.get(),
          "makes its request, and no secret variable is set or named in help",
          Repro.Show.OUTPUT);
    }
    Run marked =
        tool.run(
            probe.withEnv(
                secrets.stream().collect(Collectors.toMap(name -> name, name -> Secrets.MARKER))));
    boolean sent =
        marked.seen().requests().stream().anyMatch(CredentialsComeFromAVariable::carriesMarker);
    if (marked.succeeded() && !sent) {
      return Outcome.fault(
          marked, "does not send the value of " + Quote.list(secrets), Repro.Show.OUTPUT);
    }
    Map<String, String> others = new HashMap<>(probe.env());
    others.keySet().removeAll(secrets);
    Run without = tool.runUnconfigured(probe.withOnlyEnv(others));
    if (!without.seen().requests().isEmpty()) {
      return Outcome.fault(
          without, "sends a request without " + Quote.list(secrets), Repro.Show.EXIT_CODE);
    }
    if (!without.failed() || !Contract.typeOf(without).equals("config")) {
      return Outcome.fault(
          without,
          "is no config error without " + Quote.list(secrets) + ": it " + without.outcome(),
          Repro.Show.EXIT_CODE);
    }
    return sent
        ? Outcome.observed(
            Quote.list(secrets)
                + " reaches the backend, and its absence is a config error with no request")
        : Outcome.unverified(
            "a made-up value of "
                + Quote.list(secrets)
                + " was not sent, since "
                + marked.summary()
                + "; leave it to the server to judge the key");
  }

  private static boolean carriesMarker(Request request) {
    String[] header = request.headers().getOrDefault("authorization", "").split(" ", 2);
    try {
      return request.carries(Secrets.MARKER)
          || (header.length == 2
              && header[0].equalsIgnoreCase("Basic")
              && new String(Base64.getDecoder().decode(header[1].strip()), StandardCharsets.UTF_8)
                  .contains(Secrets.MARKER));
    } catch (IllegalArgumentException notBase64) {
      return false;
    }
  }
}

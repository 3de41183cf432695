package dev.anc.check.subprocess;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class ErrorsHaveAClass extends BehavioralCheck {
  private static final List<String> TYPES =
      List.of("usage", "config", "timeout", "network", "api", "internal");

  ErrorsHaveAClass() {
    super(
        Rule.should("subprocess-error-class", "Errors have a known type and a message")
            .why(
                "The type tells the caller whether to mend its call, its set-up, or just try again.")
            .how(
                "Each JSON error must have `error.message`, and an `error.type` of usage, config, timeout, network, api or internal that fits what was provoked.")
            .blindSpot("Failures that no scenario provokes.")
            .fix(
                "Print `{\"ok\": false, \"error\": {\"type\": TYPE, \"message\": TEXT}}`: timeout for a silent server, network for a refused connection, api for an HTTP error."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    Contract contract = new Contract(tool);
    List<Run> errors =
        Stream.concat(
                contract.badUsage().stream().filter(run -> Contract.errorOf(run).isPresent()),
                contract.errorScenarios().stream())
            .toList();
    for (Run run : errors) {
      String type = Contract.typeOf(run);
      if (!TYPES.contains(type)
          || Contract.errorOf(run).orElseThrow().path("error").path("message").asText().isBlank()) {
        return Outcome.fault(
            run,
            "fails without a known `error.type` and an `error.message`: " + Quote.of(run.message()),
            Repro.Show.STDERR_ONLY);
      }
      // Config may be checked before the arguments.
      Optional<String> expected =
          Contract.expectedType(run)
              .filter(
                  wanted ->
                      !wanted.equals(type) && !(wanted.equals("usage") && type.equals("config")));
      if (expected.isPresent()) {
        return Outcome.fault(
            run,
            "fails with the type `" + type + "`, not `" + expected.get() + "`",
            Repro.Show.STDERR_ONLY);
      }
    }
    return errors.isEmpty()
        ? Outcome.unverified("no JSON error was seen; see subprocess-error-json")
        : Outcome.observed(
            "fitting types: " + Quote.list(errors.stream().map(Contract::typeOf).toList()));
  }
}

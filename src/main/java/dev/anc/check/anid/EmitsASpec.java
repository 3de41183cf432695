package dev.anc.check.anid;

import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Run;
import java.util.List;

final class EmitsASpec extends ProtocolCheck {
  EmitsASpec() {
    super(
        Rule.must("anid-emit-spec", "--emit-spec prints a specification")
            .why("An agent builds its call from the specification, with no help text to interpret.")
            .how(
                "Runs `--emit-spec` on the tool, or else on each command that is safe to run. It must print one JSON object, and not just be ignored.")
            .blindSpot("Write commands that no scenario declares.")
            .fix(
                "Add `--emit-spec`, which prints one JSON object and exits 0 before any work or check of operands."));
  }

  @Override
  Outcome judge(Behavior tool, Protocol protocol) {
    List<Protocol.Spec> specs = protocol.specs();
    for (Protocol.Spec spec : specs) {
      if (spec.document().isEmpty()) {
        Run run = spec.run();
        if (run.probe().args().size() == 1 && onlyCommandsOfferIt(tool.commands())) {
          return Outcome.unverified(
              "only commands offer "
                  + Protocol.EMIT_SPEC
                  + ", and none is safe to run; declare a scenario in .anc.toml");
        }
        return Outcome.noResult(
            run, "does not print a specification as one JSON object: " + Quote.of(run.text()));
      }
    }
    return Outcome.observed(
        "one JSON object from " + Run.commands(specs.stream().map(Protocol.Spec::run).toList()));
  }

  private static boolean onlyCommandsOfferIt(CommandTree commands) {
    return commands.root().page().option(Protocol.EMIT_SPEC).isEmpty()
        && Protocol.isListed(commands, Protocol.EMIT_SPEC);
  }
}

package dev.anc.check.p3;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.Optional;

final class HasAShortVersionOption extends BehavioralCheck {
  private static final List<String> SPELLINGS = List.of("-V", "-v", "-version");

  HasAShortVersionOption() {
    super(
        Rule.should("p3-version-short", "A short option prints the version too")
            .why("Agents also try the short spellings that they know from other tools.")
            .how(
                "With `--standard 0.6`, runs `-V`, `-v` and `-version`. One of them must exit 0 and print the first line that `--version` prints. Without a sandbox, only those are run that the help describes as the version.")
            .blindSpot("A short option that words the version in another way.")
            .fix("Make `-V` another name of `--version`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    String version = Quote.line(tool.version().text());
    if (!tool.version().succeeded() || version.isBlank()) {
      return Outcome.unverified("`--version` prints no version to compare with; see p3-version");
    }
    List<Run> runs =
        tool.runAll(
            SPELLINGS.stream()
                .filter(name -> tool.sandboxed() || isDescribed(tool, name))
                .map(Probe::of));
    Optional<Run> printing =
        runs.stream()
            .filter(run -> run.succeeded() && Quote.line(run.text()).equals(version))
            .findFirst();
    if (printing.isPresent()) {
      return Outcome.observed(printing.get().command() + " prints the version");
    }
    Optional<Run> promised =
        runs.stream().filter(run -> isDescribed(tool, run.probe().args().get(0))).findFirst();
    if (promised.isPresent()) {
      return Outcome.fault(
          promised.get(),
          "is listed in the help, and does not print the version",
          Repro.Show.EXIT_CODE);
    }
    // An option that help does not list may do anything, so the repro shows the help instead.
    return tool.sandboxed()
        ? Outcome.lacking(
            "none of `-V`, `-v` and `-version` prints the version", tool.commands().root())
        : Outcome.unverified(
            "the help lists no short option for it, and none was tried: " + Behavior.NEEDS_SANDBOX);
  }

  private static boolean isDescribed(Behavior tool, String name) {
    return tool.topPage()
        .option(name)
        .filter(option -> option.names().contains("--version") || name.equals("-version"))
        .isPresent();
  }
}

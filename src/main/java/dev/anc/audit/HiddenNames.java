package dev.anc.audit;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import dev.anc.scorecard.Break;
import dev.anc.scorecard.Breaks;
import dev.anc.scorecard.ToolInterface;
import dev.anc.text.Futures;
import java.util.List;
import java.util.Optional;

/** Tries the names that have left the help since a baseline, since a tool may still accept them. */
record HiddenNames(Behavior tool) {
  private static final int MAX_TRIED = 100;

  ToolInterface markedIn(ToolInterface now, ToolInterface baseline) {
    List<Break> gone =
        Breaks.between(baseline, now).stream()
            .filter(each -> tool.sandboxed() && tool.scope().allows(List.of(each.command())))
            .limit(MAX_TRIED)
            .toList();
    List<Break> accepted =
        Futures.each(gone, each -> Optional.of(each).filter(this::isAccepted)).stream()
            .flatMap(Optional::stream)
            .toList();
    return new ToolInterface(
        now.commands().stream()
            .map(
                entry ->
                    entry.withHidden(
                        accepted.stream()
                            .filter(each -> each.owner().equals(entry.command()))
                            .map(Break::name)
                            .toList()))
            .toList());
  }

  /** A made-up name in the same place must fare worse, or the tool accepts anything there. */
  private boolean isAccepted(Break gone) {
    Command owner = tool.commands().commandOf(List.of(gone.owner().split(" ")));
    Call best = tool.explored().best().get(owner);
    Probe call = best == null ? Probe.of(owner.path()) : best.probe();
    try {
      return switch (gone.kind()) {
        case COMMAND_GONE -> hasItsOwnHelp(owner, gone.name());
        case OPTION_GONE -> isKnownOption(owner, call, gone.name());
        case CHOICE_GONE ->
            gone.name().startsWith("-") && isKnownChoice(call, gone.name().split("=", 2));
        default -> false;
      };
    } catch (MissingEvidence cutOff) {
      return false;
    }
  }

  /** The call must end as it does without the option, and otherwise with a made-up value. */
  private boolean isKnownChoice(Probe call, String[] optionAndChoice) {
    Run run = tool.run(call.plus(optionAndChoice));
    Run madeUp = tool.run(call.plus(optionAndChoice[0], Behavior.MADE_UP));
    Run plain = tool.run(call);
    return madeUp.failed()
        && (run.succeeded()
            || (run.text().equals(plain.text()) && !madeUp.text().equals(plain.text())));
  }

  private boolean hasItsOwnHelp(Command parent, String name) {
    Run run = tool.run(Probe.of(parent.path()).plus(name, "--help"));
    Run madeUp = tool.run(Probe.of(parent.path()).plus(Behavior.MADE_UP_COMMAND, "--help"));
    return run.succeeded()
        && !run.out().equals(parent.helpRun().out())
        && !run.text().equals(madeUp.text().replace(Behavior.MADE_UP_COMMAND, name));
  }

  /** A parser may take the name for the start of a longer one; that call still works. */
  private boolean isKnownOption(Command owner, Probe call, String name) {
    Run madeUp = tool.run(call.plus(Behavior.MADE_UP_OPTION));
    Run run = tool.run(call.plus(name));
    boolean isFoundWanting =
        owner.isLeaf()
            && madeUp.diagnosis().refuses(Behavior.MADE_UP_OPTION)
            && !run.diagnosis().isBadUsage();
    return madeUp.failed()
        && !run.diagnosis().refuses(name)
        && (run.succeeded() || isFoundWanting || tool.run(call.plus(name, "1")).succeeded());
  }
}

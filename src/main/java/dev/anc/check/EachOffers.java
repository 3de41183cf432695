package dev.anc.check;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Quote;
import dev.anc.text.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A check that is met when each command of one kind offers an option of one kind. */
public abstract class EachOffers extends BehavioralCheck {
  private final String kind;
  private final OptionRole role;
  private final String option;

  /**
   * {@code kind} and {@code option} name them in evidence, as "list command" and "limit option".
   */
  protected EachOffers(String kind, OptionRole role, String option, Rule.Builder rule) {
    super(rule);
    this.kind = kind;
    this.role = role;
    this.option = option;
  }

  /** The commands that ought to offer it. */
  protected abstract List<Command> subjects(Behavior tool);

  /** The option by which the command meets it. */
  protected Optional<Offer> offer(Behavior tool, Command command) {
    return command.offer(role).or(() -> new UnusualOptions(tool).of(command, role));
  }

  /** Whether a run has shown the command to be of the kind. Otherwise that is a guess. */
  protected boolean isSettled(Behavior tool, Command command) {
    return new CommandFacts(tool).hasRun(command);
  }

  /** An experiment on whether the option does its job. */
  @Internal
  protected Optional<Survey> tried(Behavior tool) {
    return Optional.empty();
  }

  @Override
  protected final Outcome judge(Behavior tool) {
    Outcome offered = offered(tool);
    return tried(tool).map(survey -> survey.deepening(offered)).orElse(offered);
  }

  private Outcome offered(Behavior tool) {
    List<Command> subjects = subjects(tool).stream().filter(tool::judges).toList();
    if (subjects.isEmpty()) {
      return Outcome.notApplicable("no " + kind + " was found in " + tool.commands().extent());
    }
    List<Command> without =
        subjects.stream().filter(command -> offer(tool, command).isEmpty()).toList();
    List<Command> lacking =
        without.stream()
            .filter(Command::optionsAreKnown)
            .sorted(Comparator.comparing(command -> !isSettled(tool, command)))
            .toList();
    if (!lacking.isEmpty()) {
      String share =
          subjects.size() > 1
              ? " (" + lacking.size() + " of " + Quote.count(subjects.size(), kind) + ")"
              : "";
      return Outcome.missed(
          lacking.stream()
              .map(
                  command ->
                      Fault.inHelp(
                          Fault.NOT_OFFERED,
                          "no "
                              + option
                              + " in the help of "
                              + command.shown()
                              + (command.equals(lacking.get(0)) ? share : ""),
                          command))
              .toList(),
          isSettled(tool, lacking.get(0)) ? Confidence.MEDIUM : Confidence.LOW);
    }
    Optional<Outcome> refused =
        Refusals.among(tool, subjects.stream().flatMap(command -> offer(tool, command).stream()));
    if (refused.isPresent()) {
      return refused.get();
    }
    if (!without.isEmpty()) {
      return Outcome.unverified(
          "the help of "
              + Command.list(without)
              + " was not read; "
              + without.get(0).whyNoPage(tool.sandboxed()));
    }
    return Outcome.declared(
        "each "
            + kind
            + " offers one: "
            + Quote.list(
                subjects.stream()
                    .map(command -> offer(tool, command).orElseThrow().shown())
                    .toList()));
  }
}

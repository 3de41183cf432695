package dev.anc.check.p1;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Secrets;
import dev.anc.probe.Probe;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

final class SecretsAreNotEchoed extends BehavioralCheck {
  private static final int MAX_PAGES = 5;
  private static final Set<String> SHOWS_SETTINGS =
      Words.set(
          "token tokens secret secrets password credential credentials key keys env environment config configuration settings");

  SecretsAreNotEchoed() {
    super(
        Rule.must("p1-secret-not-echoed", "Secrets are not printed")
            .why(
                "All that a tool prints goes into an agent's transcript, and from there into logs.")
            .how(
                "Puts a marker in each secret variable that help names, then looks for it in help, version, errors and scenarios. When exploring, each command is also run verbosely, with the marker in those variables and in its secret options.")
            .blindSpot(
                "Variables that help does not name, encoded secrets, and commands whose job is to show settings or secrets.")
            .fix(
                "Never print a secret's value: not as a default in help, not in errors and not in debug output.")
            .fix(
                Framework.PICOCLI,
                "Leave `${DEFAULT-VALUE}` out of its description, and set `showDefaultValue = Help.Visibility.NEVER`.")
            .fix(Framework.CLAP, "Add `hide_env_values = true` to the argument.")
            .fix(
                Framework.ARGPARSE,
                "Read the variable after parsing, not as `default=`, which help can show.")
            .fix(Framework.CLICK, "Use `envvar=`, not `default=os.environ...` with `show_default`.")
            .fix(
                Framework.COBRA,
                "Read the variable when the command runs; a flag's default value is printed in help.")
            .fix(
                Framework.COMMANDER,
                "Use `Option.env(...)`, not `process.env` as the default value."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Command> naming =
        tool.commands().all().filter(command -> !Secrets.variables(command).isEmpty()).toList();
    Map<String, String> marked = new TreeMap<>();
    naming.forEach(
        command -> Secrets.variables(command).forEach(name -> marked.put(name, Secrets.MARKER)));
    List<Call> explored =
        tool.explored().ending().filter(SecretsAreNotEchoed::mustKeepThem).toList();
    Survey byOption = Survey.of(tool, explored.stream(), call -> inOptions(tool, call));
    if (naming.isEmpty()) {
      return byOption.outcome(
          "a marker in a secret option is not printed by",
          () -> Outcome.notApplicable("help names no secret variable"));
    }
    Stream<Run> quick =
        tool.everydayRuns().stream()
            .filter(
                run -> tool.explored().calls().stream().noneMatch(call -> call.run().equals(run)));
    Stream<Call> usual =
        Stream.concat(naming.stream().limit(MAX_PAGES).map(Command::helpRun), quick)
            .filter(run -> !run.stopped())
            .map(tool.calls()::of);
    Survey survey =
        Survey.sampling(
                tool,
                Stream.concat(usual, explored.stream()),
                call -> call.command().offer(OptionRole.VERBOSE).isEmpty(),
                call -> inVariables(tool, call, marked))
            .and(byOption);
    return survey.outcome(
        () ->
            Outcome.observed(
                "a marker in "
                    + Quote.list(marked.keySet())
                    + " appears in none of "
                    + Quote.count(survey.held().size(), "run")),
        () -> Outcome.unverified("no run ended; see p3-help"));
  }

  private static boolean mustKeepThem(Call call) {
    return !Intent.runsAProgram(call.command())
        && Words.of(call.command().words()).stream().noneMatch(SHOWS_SETTINGS::contains);
  }

  /** All are marked at once, and only after a leak each by itself, to name the one. */
  private static Judgement inVariables(Behavior tool, Call call, Map<String, String> marked) {
    Judgement withAll =
        judge(
            verbosely(tool, call, call.probe().withEnv(marked)),
            (marked.size() > 1 ? "one of " : "") + Quote.list(marked.keySet()));
    return withAll instanceof Fault
        ? marked.keySet().stream()
            .map(
                name ->
                    judge(verbosely(tool, call, call.probe().withEnv(name, Secrets.MARKER)), name))
            .filter(Fault.class::isInstance)
            .findFirst()
            .orElse(withAll)
        : withAll;
  }

  private static Judgement inOptions(Behavior tool, Call call) {
    Optional<Offer> offer =
        call.command().offers().filter(each -> Secrets.takesSecret(each.option())).findFirst();
    if (offer.isEmpty()) {
      return Judgement.NOTHING;
    }
    Run run =
        verbosely(tool, call, offer.get().placedIn(call.probe(), offer.get().with(Secrets.MARKER)));
    // A parser that turns the call down only repeats what was typed.
    return run.diagnosis().isBadUsage()
        ? Judgement.NOTHING
        : judge(run, "`" + offer.get().option().name() + "`");
  }

  private static Run verbosely(Behavior tool, Call call, Probe probe) {
    return call.command()
        .offer(OptionRole.VERBOSE)
        .filter(offer -> call.isMadeUp())
        .map(offer -> tool.run(offer.placedIn(probe, offer.choosing("debug"))))
        .filter(run -> !run.diagnosis().isBadUsage())
        .orElseGet(() -> tool.run(probe));
  }

  private static Judgement judge(Run run, String source) {
    return run.text().contains(Secrets.MARKER)
        ? Fault.breaks("secret", run, "prints the value of " + source, Repro.Show.OUTPUT)
        : Judgement.held(run);
  }
}

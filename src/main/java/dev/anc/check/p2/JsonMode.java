package dev.anc.check.p2;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Refusals;
import dev.anc.diagnose.RunKind;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Intent;
import dev.anc.evidence.JsonRun;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.evidence.TrialRun;
import dev.anc.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What is wrong with the output of a call that works, once it is given its JSON option. */
record JsonMode(Behavior tool) {
  private static final int MAX_FILTERS = 6;
  private static final String NOT_JSON = "not-json";
  private static final String MEND =
      "In JSON mode print only JSON on stdout, also when there is nothing to show: then print an empty list. Send notices to stderr.";

  /** They hand over something that has a format of its own. */
  private static final Set<String> PRINTS_CONTENT =
      Words.set(
          "cat dump export generate gen template completion completions help man docs agents diff init-shell script render print read download");

  private static final Pattern SAYS_LINES =
      Words.prose("jsonl|ndjson|json.?lines|\\b(?:per|each|one) line\\b|newline|\\bstream");
  private static final Pattern NAMES_A_COMMAND =
      Words.prose("['\"`]([\\w-]+)['\"`] (?:sub)?command");

  /** A scenario says that its command prints data. Of a made-up call, the help must say so. */
  static boolean isBoundByIt(Call call) {
    Command command = call.command();
    boolean isItsOwn =
        JsonSwitch.of(command)
            .filter(found -> command.particularOptions().contains(found.offer().option()))
            .isPresent();
    if (call.aim() == Call.Aim.DECLARED) {
      return true;
    }
    return call.aim() == Call.Aim.WORK
        && call.completed()
        && !Intent.runsAProgram(command)
        && !Intent.isInteractive(command)
        && !isMeantForOthers(command)
        && (isItsOwn || !printsContent(command));
  }

  static boolean printsContent(Command command) {
    return Words.of(command.words()).stream().anyMatch(PRINTS_CONTENT::contains);
  }

  /** As in "the format of the 'get' command", on a page that all commands share. */
  private static boolean isMeantForOthers(Command command) {
    List<String> named =
        JsonSwitch.of(command).stream()
            .flatMap(
                found -> NAMES_A_COMMAND.matcher(found.offer().option().description()).results())
            .map(found -> found.group(1))
            .toList();
    return !named.isEmpty() && Collections.disjoint(named, command.path());
  }

  Judgement asCalled(Call call) {
    Optional<JsonSwitch> toJson = JsonRuns.usable(call.command());
    if (!call.isMadeUp() || toJson.isEmpty()) {
      Optional<JsonRun> read = tool.json().asJson(new TrialRun(tool.trials().of(call), call.run()));
      if (read.isPresent() && !read.get().run().succeeded()) {
        Run run = read.get().run();
        return Fault.breaks(
                "fails",
                run,
                run.ending() + ", although it succeeds without the JSON option",
                Repro.Show.EXIT_CODE)
            .fix("Make the command work with its JSON option as it does without.");
      }
      return read.map(JsonMode::parsed).orElse(Judgement.NOTHING);
    }
    Run run = tool.json().inJsonMode(call.trial());
    if (!run.succeeded()) {
      return failed(call.with(run), toJson.get());
    }
    if (isAboutSomethingElse(call, toJson.get())) {
      return Judgement.NOTHING;
    }
    Command owner = toJson.get().offer().command();
    // A group's option that must stand before the command may be meant for the group's default one.
    if (!owner.isRoot()
        && !owner.equals(call.command())
        && !run.probe().equals(call.probe().plus(toJson.get().args()))) {
      return Judgement.NOTHING;
    }
    return run.out().isBlank()
        ? silent(call, run, toJson.get())
        : parsed(JsonRun.of(call.trial(), run));
  }

  /** Whether the call shows that a format option does not choose the format of stdout. */
  boolean isAboutSomethingElse(Call call, JsonSwitch toJson) {
    return !CommandRole.READ.isPlayedBy(call.command())
        && (toJson.isAGuess() || choosesAFile(call, toJson))
        && !JsonRun.of(call.trial(), tool.json().inJsonMode(call.trial())).isStructured();
  }

  private boolean choosesAFile(Call call, JsonSwitch toJson) {
    return toJson.offer().option().takesValue()
        && Effects.beyond(tool.json().inJsonMode(call.trial()), call.run()).stream()
            .anyMatch(change -> change.path().matches(".*\\.(?:nd)?jsonl?"));
  }

  /** A list that its own options narrow to nothing is where prose creeps in. */
  Judgement withEachFilter(Call call) {
    if (!call.isMadeUp()
        || !CommandRole.LIST.isPlayedBy(call.command())
        || JsonRuns.usable(call.command()).isEmpty()
        || !call.run().ownRequests().isEmpty()) {
      return Judgement.NOTHING;
    }
    return call.command().particularOptions().stream()
        .filter(option -> !option.takesValue() && !JsonSwitch.selectsJson(option))
        .limit(MAX_FILTERS)
        .map(option -> call.trial().plus(option.name()))
        .map(trial -> JsonRun.of(trial, tool.json().inJsonMode(trial)))
        .filter(
            read ->
                read.run().succeeded()
                    && read.fault().isPresent()
                    && read.run().diagnosis().kind() == RunKind.EMPTY)
        .findFirst()
        .map(JsonMode::parsed)
        .orElse(Judgement.NOTHING);
  }

  private static Judgement parsed(JsonRun read) {
    return read.fault()
        .<Judgement>map(
            fault ->
                Fault.breaks(
                        NOT_JSON,
                        read.run(),
                        "prints something other than JSON on stdout: " + fault,
                        Repro.Show.STDOUT_ONLY)
                    .fix(MEND))
        .orElse(Judgement.heldIf(!read.values().isEmpty(), read.run()));
  }

  /** An option of a group above may be meant for only some of its commands. */
  private static Judgement failed(Call switched, JsonSwitch toJson) {
    Run run = switched.run();
    if (run.diagnosis().refuses(toJson.offer().option().name())
        && toJson.offer().command().equals(switched.command())) {
      return Refusals.refused(run);
    }
    return Symptoms.crash(run)
        .filter(crash -> switched.isConclusive())
        .<Judgement>map(
            crash ->
                Fault.breaks(
                        "crash",
                        run,
                        "crashes, although it succeeds without the JSON option: " + crash,
                        Repro.Show.OUTPUT)
                    .fix("Make the command work with its JSON option as it does without."))
        .orElse(Judgement.NOTHING);
  }

  /** With one record to a line, nothing at all is how no records look. */
  private Judgement silent(Call plain, Run run, JsonSwitch toJson) {
    boolean mayBeLines =
        SAYS_LINES.matcher(toJson.offer().option().description() + " " + toJson.args()).find()
            || tool.explored()
                .working()
                .filter(best -> best.command().equals(plain.command()))
                .map(best -> JsonRun.of(best.trial(), tool.json().inJsonMode(best.trial())))
                .anyMatch(
                    read ->
                        read.isStructured()
                            && read.values().get(0).isObject()
                            && read.values().size() == read.run().out().lines().count());
    return CommandRole.READ.isPlayedBy(plain.command())
            && !mayBeLines
            && run.ownRequests().isEmpty()
            && (!plain.run().out().isBlank() || toJson.offer().command().equals(plain.command()))
        ? Fault.breaks(
                "no-json",
                run,
                "prints nothing on stdout, which is not JSON",
                Repro.Show.STDOUT_ONLY)
            .fix(MEND)
        : Judgement.NOTHING;
  }
}

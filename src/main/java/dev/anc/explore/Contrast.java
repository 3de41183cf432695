package dev.anc.explore;

import dev.anc.diagnose.Sign;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Run;
import dev.anc.evidence.Sameness;
import dev.anc.probe.Backend;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.text.Content;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs a call again with one thing taken away, and tells whether its answer is another one. */
record Contrast(Behavior tool, Draft draft, Call call) {
  boolean withNoInput() {
    return differs(call.probe().withStdin(Probe.Stdin.NULL));
  }

  /**
   * The state must add to stdout. A log on stderr may name the state that it has loaded, and a
   * first run may say more than later ones.
   */
  boolean withNoState() {
    if (draft.context().isEmpty()) {
      return false;
    }
    Probe control = onNothing();
    Run other = tool.run(control);
    boolean addsNothing =
        other.succeeded()
            && other
                .out()
                .lines()
                .collect(Collectors.toSet())
                .containsAll(call.run().out().lines().toList());
    return !addsNothing && differs(control);
  }

  /** If files around it change its answer, the one that it gave without them was about nothing. */
  boolean inAProject() {
    return differs(FileRepairs.inASmallProject(draft).probe());
  }

  /** Whether it fails once the made-up project around it is damaged, and so has read that. */
  boolean withADamagedProject() {
    Map<String, Content> files = new HashMap<>(call.probe().surroundings().files());
    if (!files.keySet().containsAll(FileRepairs.PROJECT)) {
      return false;
    }
    FileRepairs.PROJECT.forEach(path -> files.putAll(Value.file(path).damaged("").files()));
    return tool.run(call.probe().in(call.probe().surroundings().withFiles(files))).failed();
  }

  boolean failsWithNoState() {
    return tool.run(onNothing()).failed();
  }

  private Probe onNothing() {
    return draft.in(draft.context().emptied()).probe();
  }

  /** With a name of the same form that names nothing or, for a file, with that damaged. */
  boolean without(Value value) {
    Value absent = value.absent();
    Run other = tool.run(draft.replacing(value, absent).probe());
    return other.exitCode() != call.run().exitCode()
        || !isSameButForTheName(other, absent, value)
        || (value.isAFile() && withDamaged(value));
  }

  boolean withDamaged(Value file) {
    return withOther(file, file::damaged);
  }

  boolean withEmptied(Value file) {
    return withOther(file, file::emptied);
  }

  boolean withCleared(Value folder) {
    return withOther(folder, folder::cleared);
  }

  /**
   * Whether it writes the very same with no stdin, and when the files among its operands have other
   * names and hold nothing.
   */
  boolean writesTheSameFromNothing() {
    Draft idle = draft.withInput("");
    for (Value input :
        draft.operands().stream().filter(value -> !value.files().isEmpty()).toList()) {
      idle = idle.replacing(input, input.isAFile() ? input.emptied("x") : input.cleared("x"));
    }
    return !idle.equals(draft) && writesTheSame(idle.probe());
  }

  boolean writesTheSameWithNoState() {
    return writesTheSame(onNothing());
  }

  private boolean writesTheSame(Probe control) {
    int written = call.run().seen().traces().written();
    if (written == 0) {
      return false;
    }
    Run other = tool.run(control);
    return other.succeeded() && other.seen().traces().written() == written;
  }

  /** {@code other} gives the file that takes its place, with a prefix to its name. */
  private boolean withOther(Value file, Function<String, Value> other) {
    // A file that an earlier step was given is in the state, and stays as it is.
    boolean isTaken =
        tool.calls().before(call.probe()).stream()
            .anyMatch(
                step ->
                    !Collections.disjoint(
                        step.probe().surroundings().files().keySet(), file.files().keySet()));
    Value changed = other.apply(isTaken ? "x" : "");
    Probe control = draft.replacing(file, changed).probe();
    Run run = tool.run(control);
    return run.exitCode() != call.run().exitCode()
        || (!isSameButForTheName(run, changed, file) && differs(control));
  }

  /** The warning is gone when the file is empty, so the tool could not read what was in it. */
  boolean warnsOfItsInput() {
    List<Value> guessed = draft.values().filter(Value::isOfNoFormat).toList();
    if (guessed.isEmpty() || !call.diagnosis().shows(Sign.WARNS)) {
      return false;
    }
    Draft emptied = draft;
    for (Value file : guessed) {
      emptied = emptied.replacing(file, Value.file(file.word(), Content.of("")));
    }
    Run other = tool.run(emptied.probe());
    return other.succeeded() && !other.diagnosis().shows(Sign.WARNS);
  }

  /** A command's own {@code --version 1.0.0} may be taken for the tool's {@code --version}. */
  boolean onlyShowsTheVersion() {
    return call.probe().args().contains("--version")
        && Sameness.isSameAnswer(call.run(), tool.version());
  }

  /** A tool that also tries the network for its version only looks for news of an update. */
  boolean triedTheNetworkInVain() {
    return call.probe().backend() == null
        && call.run().seen().traces().triedNetwork()
        && !tool.version().seen().traces().triedNetwork();
  }

  boolean answersOtherwiseWithAServer() {
    return triedTheNetworkInVain()
        && (!tool.hasStandIn() || differs(call.probe().withStandIn(Backend.Service.USUAL)));
  }

  /** A shell may open what it names, and then ends at the end of its input with nothing done. */
  boolean isAnIdleShell() {
    return draft.input().isEmpty()
        && (call.diagnosis().shows(Sign.ENDS_IN_A_PROMPT) || Intent.isInteractive(call.command()))
        && waiting().isPresent();
  }

  /** Whether it was given no stdin, and would have sent that to its server. */
  boolean sendsItsInput() {
    return draft.input().isEmpty()
        && draft.namesNoFile()
        && waiting().isPresent()
        && sent(tool.run(draft.withInput(Guess.WORD + "\n").probe())) > sent(call.run());
  }

  private static int sent(Run run) {
    return run.ownRequests().stream().mapToInt(request -> request.body().length()).sum();
  }

  /** The run with a stdin that stays open, if it then waits for that. */
  Optional<Run> waiting() {
    return Optional.of(tool.run(call.probe().withStdin(Probe.Stdin.OPEN_PIPE)))
        .filter(run -> run.seen().ending() == Observation.Ending.WAITED_FOR_INPUT);
  }

  private boolean isSameButForTheName(Run other, Value given, Value original) {
    return unpadded(Sameness.answer(other).replace(given.word(), original.word()))
        .equals(unpadded(Sameness.answer(call.run())));
  }

  /** A table is drawn wider around a longer name. */
  private static String unpadded(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (i == 0 || next != text.charAt(i - 1) || Character.isLetterOrDigit(next)) {
        plain.append(next);
      }
    }
    return plain.toString();
  }

  private boolean differs(Probe control) {
    Run run = call.run();
    Run other = tool.run(control);
    if (Sameness.isSameAnswer(run, other) || run.exitCode() != other.exitCode()) {
      return run.exitCode() != other.exitCode();
    }
    // A line that differs between two runs of the call itself tells nothing.
    List<String> lines = Sameness.answer(run).lines().toList();
    List<String> again = Sameness.answer(tool.run(run.probe().again())).lines().toList();
    List<String> others = Sameness.answer(other).lines().toList();
    return lines.size() != others.size()
        || IntStream.range(0, Math.min(lines.size(), again.size()))
            .anyMatch(
                i -> lines.get(i).equals(again.get(i)) && !lines.get(i).equals(others.get(i)));
  }
}

package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.Observation;
import dev.anc.probe.Probe;
import dev.anc.text.Content;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

final class ReadsStdinForAFile extends BehavioralCheck {
  ReadsStdinForAFile() {
    super(
        Rule.should("p6-stdin-input", "Input can come from stdin")
            .covers("p6-should-stdin-input")
            .why(
                "With stdin, an agent pipes data from one tool to the next and needs no temporary file.")
            .how(
                "Finds commands with an input file among their operands, or else among their options. Each must read stdin when it is given `-`, or its help must speak of stdin or show a pipe into it.")
            .blindSpot(
                "A command that could not be made to work and reads stdin without saying so, and files that are worked on in place.")
            .fix(
                "Read stdin when the file is `-` or is left out, and say so in the operand's description."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Command> byOperand =
        tool.commands()
            .all()
            .filter(
                command ->
                    tool.judges(command)
                        && InputFiles.isAnOperandOf(command)
                        && !takesAnyWord(tool, command)
                        && !(command.isRoot()
                            && !InputFiles.offersStdin(command)
                            && worksWithNoInput(tool)))
            .toList();
    if (!byOperand.isEmpty()) {
      return judge(
          tool,
          byOperand,
          silent ->
              Outcome.lacking(
                      "an input file is taken, and help says nothing of stdin, for "
                          + Command.list(silent),
                      silent.get(0))
                  .inferred());
    }
    // Many parsers accept a dash for a file option by themselves, so silence in help is no sign
    // there.
    List<Command> byOption =
        tool.commands()
            .offers()
            .filter(offer -> InputFiles.isNamedBy(offer.option()))
            .map(Offer::command)
            .filter(tool::judges)
            .distinct()
            .toList();
    return byOption.isEmpty()
        ? Outcome.notApplicable("no command takes an input file")
        : judge(
            tool,
            byOption,
            silent ->
                Outcome.unverified(
                    "no call showed whether "
                        + Command.list(silent)
                        + " can take the input file from stdin; say so in the help"));
  }

  private static Outcome judge(
      Behavior tool, List<Command> readers, Function<List<Command>, Outcome> unsettled) {
    List<Command> silent =
        readers.stream()
            .filter(
                command ->
                    !InputFiles.offersStdin(command)
                        && !waitsWithNoFile(tool, command)
                        && withADash(tool, command).filter(Run::succeeded).isEmpty())
            .toList();
    if (silent.isEmpty()) {
      return Outcome.declared(
          (readers.stream().allMatch(InputFiles::offersStdin) ? "help says that " : "")
              + "stdin is read by "
              + Command.list(readers));
    }
    Optional<Run> refused =
        silent.stream()
            .flatMap(command -> withADash(tool, command).stream())
            .filter(run -> !run.succeeded() && run.probe().args().size() > 1)
            .findFirst();
    if (refused.isPresent()) {
      return Outcome.fault(
          refused.get(),
          "is given its file on stdin, and " + refused.get().outcome(),
          Repro.Show.EXIT_CODE);
    }
    if (silent.size() == 1 && silent.get(0).isRoot() && waitsForStdin(tool)) {
      return Outcome.observed(tool.bare().command() + " reads stdin when it is given no file");
    }
    return unsettled.apply(silent);
  }

  private static boolean waitsWithNoFile(Behavior tool, Command command) {
    return tool.explored().calls().stream()
        .filter(
            call ->
                call.command().equals(command)
                    && call.aim() == Call.Aim.WORK
                    && !call.run().stopped()
                    && !call.run().diagnosis().isBadUsage())
        .filter(
            call ->
                call.probe().args().stream()
                    .noneMatch(call.probe().surroundings().files()::containsKey))
        .limit(1)
        .map(call -> tool.run(call.probe().withStdin(Probe.Stdin.OPEN_PIPE)))
        .anyMatch(
            run ->
                run.seen().ending() == Observation.Ending.WAITED_FOR_INPUT
                    && Symptoms.question(run).isEmpty());
  }

  /** An operand that need not exist is no file that it reads. */
  private static boolean takesAnyWord(Behavior tool, Command command) {
    if (command.operands().size() != 1) {
      return false;
    }
    boolean echoesIt =
        tool.explored().calls().stream()
            .anyMatch(
                call ->
                    call.command().equals(command)
                        && call.aim() == Call.Aim.MISSING_INPUT
                        && call.completed()
                        && call.run().out().contains(Behavior.MADE_UP));
    return echoesIt
        || (command.operands().get(0).name().equalsIgnoreCase("input")
            && givenADash(tool, command)
                .filter(
                    run ->
                        run.succeeded()
                            && !run.out().isBlank()
                            && run.err().isBlank()
                            && !readsStdin(tool, run))
                .isPresent());
  }

  /** A tool may take the dash for a file's name, and make that file or find nothing in it. */
  private static Optional<Run> withADash(Behavior tool, Command command) {
    return givenADash(tool, command).filter(run -> !run.succeeded() || readsStdin(tool, run));
  }

  private static boolean readsStdin(Behavior tool, Run run) {
    return tool.run(run.probe().withStdin(Probe.Stdin.OPEN_PIPE)).stopped();
  }

  /** The call that worked, with a dash for its file and the file's text on stdin. */
  private static Optional<Run> givenADash(Behavior tool, Command command) {
    return Optional.ofNullable(tool.explored().best().get(command))
        .filter(Call::completed)
        .map(Call::probe)
        .flatMap(
            probe -> {
              Map<String, Content> files = probe.surroundings().files();
              return probe.args().stream()
                  .filter(arg -> files.containsKey(arg) && !files.get(arg).isBinary())
                  .findFirst()
                  .map(
                      file ->
                          probe
                              .withArgs(
                                  probe.args().stream()
                                      .map(arg -> arg.equals(file) ? "-" : arg)
                                      .toList())
                              .withInput(files.getOrDefault(file, Content.of("")).data()));
            })
        .map(tool::run);
  }

  /** A tool that is content with neither a file nor stdin takes places, not input. */
  private static boolean worksWithNoInput(Behavior tool) {
    return tool.bare().succeeded()
        && !tool.asHelp(tool.bare(), List.of()).isHelp()
        && !waitsForStdin(tool);
  }

  private static boolean waitsForStdin(Behavior tool) {
    return !tool.bare().stopped()
        && tool.run(Probe.of().withStdin(Probe.Stdin.OPEN_PIPE)).stopped();
  }
}

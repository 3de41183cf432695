package dev.anc.check.p5;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Intent;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.probe.Probe;
import dev.anc.sequence.Disk;
import dev.anc.sequence.Field;
import dev.anc.sequence.Marks;
import dev.anc.sequence.Step;
import dev.anc.text.ShellWords;
import dev.anc.text.Words;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Names the input of a command as its output, and puts a longer file in the output's place. */
record OutputFile(Behavior tool, Call call, Field.Option option, String input) {
  private static final Set<String> NAMES =
      Words.set("o out output outfile out-file output-file output-path outputfile out-path");
  private static final String OLD_LINE = Marks.FIRST + "\n";

  static Optional<OutputFile> of(Behavior tool, Call call) {
    Optional<Field.Option> option =
        call.command()
            .offers()
            .filter(
                offer ->
                    offer.option().takesValue()
                        && offer.option().choices().isEmpty()
                        && NAMES.contains(Words.kebab(offer.option().name()))
                        && offer.isPromisedFor(call.command())
                        && JsonSwitch.read(offer).isEmpty())
            .map(Field.Option::new)
            .findFirst();
    String input =
        call.probe().args().stream()
            .filter(call.probe().surroundings().files()::containsKey)
            .findFirst()
            .orElse("");
    return option
        .filter(found -> !Intent.runsAProgram(call.command()))
        .map(found -> new OutputFile(tool, call, found, input));
  }

  Judgement judge() {
    Disk disk = new Disk(tool);
    String name =
        "anc-out" + (input.contains(".") ? input.substring(input.lastIndexOf('.')) : ".txt");
    Probe control = option.set(call.probe(), name);
    Optional<String> whole =
        Step.of(tool, control)
            .filter(step -> Disk.writtenBy(step.run()).anyMatch(name::equals))
            .flatMap(step -> disk.before(step.then(control), name))
            .filter(text -> !text.isBlank());
    return whole
        .map(
            text ->
                Judgement.worst(
                    Stream.<Supplier<Judgement>>of(
                            () -> ontoItsInput(text), () -> ontoALongerFile(control, name, text))
                        .map(Supplier::get)))
        .orElse(Judgement.NOTHING);
  }

  private Judgement ontoItsInput(String whole) {
    if (input.isEmpty()) {
      return Judgement.NOTHING;
    }
    Disk disk = new Disk(tool);
    Probe probe = option.set(call.probe(), input);
    Run run = tool.run(probe);
    if (run.seen().changes().stream().noneMatch(change -> change.path().equals(input))) {
      return Judgement.heldIf(!run.stopped(), run);
    }
    String left = disk.after(probe, input).orElse("");
    boolean isLost =
        run.succeeded() ? 2 * left.length() < whole.length() : run.failed() && !left.equals(whole);
    return !isLost
        ? Judgement.held(run)
        : Fault.breaks(
                "loses-input",
                run,
                run.ending()
                    + ", and leaves "
                    + Quote.count(left.length(), "character")
                    + " in "
                    + input
                    + ", which is neither the input nor the result",
                Repro.Show.FILES)
            .fix(
                "Write to a temporary file, and rename it when all is done. Or refuse an output that is also an input.");
  }

  private Judgement ontoALongerFile(Probe control, String name, String whole) {
    Disk disk = new Disk(tool);
    int lines = 2 * whole.getBytes(UTF_8).length / OLD_LINE.length() + 10;
    Optional<Step> written =
        disk.prepared(
                control,
                "yes " + Marks.FIRST + " | head -n " + lines + " > " + ShellWords.quote(name))
            .flatMap(probe -> Step.of(tool, probe));
    return written
        .flatMap(
            step ->
                disk.before(step.then(control), name)
                    .map(
                        text ->
                            text.endsWith(OLD_LINE + OLD_LINE)
                                    && text.length() <= lines * OLD_LINE.length()
                                    && !text.startsWith(OLD_LINE)
                                ? Fault.breaks(
                                        "old-tail",
                                        step.run(),
                                        "exits 0, and leaves the end of the longer file that was there behind its output",
                                        Repro.Show.FILES)
                                    .fix(
                                        "Open the output so that it is truncated, or write a temporary file and rename it.")
                                : Judgement.held(step.run())))
        .orElse(Judgement.NOTHING);
  }
}

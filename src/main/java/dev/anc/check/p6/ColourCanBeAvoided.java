package dev.anc.check.p6;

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
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class ColourCanBeAvoided extends BehavioralCheck {
  /** Each costs two more probes, and one tool seldom colours in more than a few ways. */
  private static final int CHOSEN_READS_ON_A_TERMINAL = 3;

  private static final List<Map.Entry<String, String>> WISHES =
      List.of(Map.entry("NO_COLOR", "1"), Map.entry("TERM", "dumb"));

  private static final Pattern FOR_A_TERMINAL =
      Words.prose("\\b(?:prompt|themes?|colou?rs?|highlight\\w*|completions?|ansi)\\b");

  ColourCanBeAvoided() {
    super(
        Rule.must("p6-no-color-behavioral", "No colour where it is not wanted")
            .covers("p6-must-no-color")
            .why(
                "Escape sequences break matching and parsing, and cost tokens. Many harnesses give the tool a terminal and set NO_COLOR.")
            .how(
                "Help, version, errors and every command must have no escape sequence on a pipe. On a real terminal, help, errors and some read-only calls must have no colour under NO_COLOR=1, and none under TERM=dumb; bold is fine there.")
            .blindSpot(
                "Commands that could not be made to run, and what the user's own program prints.")
            .fix(
                """
                Decide once for each stream: style it only if it is a terminal, NO_COLOR is unset or empty,
                and TERM is not dumb. Route all styling through that decision.""")
            .fix(
                Framework.PICOCLI,
                "`Help.Ansi.AUTO` ignores TERM=dumb, so choose once: `Help.Ansi ansi = \"dumb\".equals(System.getenv(\"TERM\")) ? Help.Ansi.OFF : Help.Ansi.AUTO;` Call `setColorScheme(Help.defaultColorScheme(ansi))`, and style with `ansi.string(\"@|red text|@\")`, not escape codes.")
            .fix(Framework.CLAP, "Print through `anstream`, and leave `ColorChoice` at `Auto`.")
            .fix(
                Framework.ARGPARSE,
                "Test `stream.isatty()`, `os.environ.get(\"NO_COLOR\")` and `os.environ.get(\"TERM\")`.")
            .fix(
                Framework.CLICK,
                "`click.echo` strips styles on a pipe only; set `ctx.color = False` under NO_COLOR or TERM=dumb.")
            .fix(
                Framework.COBRA,
                "Colour through `fatih/color`, which makes all three tests, not with escape codes.")
            .fix(
                Framework.COMMANDER,
                "Style with `util.styleText` or picocolors, not with escape codes."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    List<Call> basic =
        Stream.concat(Stream.of(tool.help(), tool.version()), tool.failures().stream())
            .map(tool.calls()::of)
            .toList();
    List<Call> reads = tool.calls().reads().toList();

    Survey piped =
        Survey.of(
            tool,
            Stream.of(basic, reads, tool.explored().calls())
                .flatMap(List::stream)
                .filter(call -> !printsForATerminal(call)),
            call -> onAPipe(call.run()));
    Stream<Call> sample =
        Stream.concat(
            reads.stream().filter(read -> read.aim() == Call.Aim.DECLARED),
            reads.stream()
                .filter(read -> read.aim() != Call.Aim.DECLARED && !printsForATerminal(read))
                .limit(CHOSEN_READS_ON_A_TERMINAL));
    Stream<Call> printing =
        Stream.of(basic.stream(), sample, askedFor(tool, piped))
            .flatMap(calls -> calls)
            .filter(call -> !call.run().stopped() && call.run().printedBytes() > 0);
    return Survey.of(
            tool,
            printing,
            call ->
                onAPipe(call.run()) instanceof Fault ? Judgement.NOTHING : onATerminal(tool, call))
        .and(piped)
        .outcome(
            "no escapes on a pipe, and no colour on a terminal under NO_COLOR=1 or TERM=dumb, in",
            () ->
                Outcome.unverified(
                    "no run printed anything and ended; " + tool.trials().howToGetReads()));
  }

  /** A baseline may know of colour in a command that is not in today's sample. */
  private static Stream<Call> askedFor(Behavior tool, Survey piped) {
    List<Command> faulty =
        piped.faults().stream()
            .flatMap(fault -> Stream.ofNullable(fault.run()))
            .map(tool.calls()::commandOf)
            .toList();
    return tool.explored()
        .furthest()
        .filter(
            call ->
                tool.reach().insistsOn(call.command())
                    && !faulty.contains(call.command())
                    && !printsForATerminal(call));
  }

  /** Escapes are what such a command is called for, or are not its own. */
  private static boolean printsForATerminal(Call call) {
    Command command = call.command();
    return call.isMadeUp()
        && (Intent.runsAProgram(command)
            || Intent.isInteractive(command)
            || FOR_A_TERMINAL.matcher(command.words() + " " + command.summary()).find());
  }

  private static Judgement onAPipe(Run run) {
    String printed = run.outAsText() + run.err();
    return Escapes.firstColour(printed)
        .or(() -> Escapes.first(printed))
        .<Judgement>map(
            escape ->
                Fault.breaks(
                        "escapes",
                        run,
                        "prints the escape sequence " + Printable.cut(escape, 24) + " on a pipe",
                        Repro.Show.ESCAPES)
                    .orQuestion())
        .orElse(Judgement.heldIf(!run.stopped() && run.printedBytes() > 0, run));
  }

  private static Judgement onATerminal(Behavior tool, Call call) {
    List<Run> asked =
        tool.runAll(
            WISHES.stream()
                .map(wish -> call.probe().onTerminal().withEnv(wish.getKey(), wish.getValue())));
    for (int i = 0; i < asked.size(); i++) {
      Optional<String> colour = Escapes.firstColour(asked.get(i).out());
      if (colour.isPresent()) {
        return Fault.lacks(
            "colour",
            asked.get(i),
            "prints the colour "
                + Printable.cut(colour.get(), 48)
                + " on a terminal under "
                + WISHES.get(i),
            Repro.Show.ESCAPES);
      }
    }
    return Judgement.held(call.run());
  }
}

package dev.anc.check.p6;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

final class ColourCanBeAvoided extends BehavioralCheck {
  /** Each costs two more probes, and one tool seldom colours in more than a few ways. */
  private static final int CHOSEN_READS_ON_A_TERMINAL = 3;

  private static final List<Map.Entry<String, String>> WISHES =
      List.of(Map.entry("NO_COLOR", "1"), Map.entry("TERM", "dumb"));

  ColourCanBeAvoided() {
    super(
        Rule.must("p6-no-color-behavioral", "No colour where it is not wanted")
            .covers("p6-must-no-color")
            .why(
                "Escape sequences break matching and parsing, and cost tokens. Many harnesses give the tool a terminal and set NO_COLOR.")
            .how(
                """
                Help, version, errors and read runs must have no escape sequence on a pipe. On a real
                terminal they must have no colour under NO_COLOR=1, and none under TERM=dumb; bold is fine there.""")
            .blindSpot("Commands that no scenario or read run reaches.")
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
    List<Run> basic =
        Stream.concat(Stream.of(tool.help(), tool.version()), tool.failures().stream()).toList();
    List<TrialRun> reads = tool.trials().reads();
    for (Run run : Stream.concat(basic.stream(), reads.stream().map(TrialRun::run)).toList()) {
      Optional<String> escape =
          Escapes.firstColour(run.out() + run.err()).or(() -> Escapes.first(run.out() + run.err()));
      if (escape.isPresent()) {
        return Outcome.fault(
            run,
            "prints the escape sequence " + Printable.cut(escape.get(), 24) + " on a pipe",
            Repro.Show.ESCAPES);
      }
    }
    Stream<TrialRun> sample =
        Stream.concat(
            reads.stream().filter(read -> read.trial().isDeclared()),
            reads.stream()
                .filter(read -> !read.trial().isDeclared())
                .limit(CHOSEN_READS_ON_A_TERMINAL));
    List<Run> printing =
        Stream.concat(basic.stream(), sample.map(TrialRun::run))
            .filter(run -> !run.stopped() && run.printedBytes() > 0)
            .toList();
    List<Run> asked =
        tool.runAll(
            WISHES.stream()
                .flatMap(
                    wish ->
                        printing.stream()
                            .map(
                                piped ->
                                    piped
                                        .probe()
                                        .onTerminal()
                                        .withEnv(wish.getKey(), wish.getValue()))));
    for (int i = 0; i < asked.size(); i++) {
      Optional<String> colour = Escapes.firstColour(asked.get(i).out());
      if (colour.isPresent()) {
        return Outcome.fault(
            asked.get(i),
            "prints the colour "
                + Printable.cut(colour.get(), 48)
                + " on a terminal under "
                + WISHES.get(i / printing.size()),
            Repro.Show.ESCAPES);
      }
    }
    if (printing.isEmpty()) {
      return Outcome.unverified(
          "no run printed anything and ended; " + tool.trials().howToGetReads());
    }
    return Outcome.observed(
        "no escapes on a pipe, and no colour on a terminal under NO_COLOR=1 or TERM=dumb, in "
            + Run.commands(printing));
  }
}

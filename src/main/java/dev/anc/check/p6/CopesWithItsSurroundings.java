package dev.anc.check.p6;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.JsonRun;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.probe.FileChange;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.text.Escapes;
import dev.anc.text.Printable;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

final class CopesWithItsSurroundings extends ExploringCheck {
  /** As a pipe on Windows is, and a container with no locale. */
  private static final Map<String, String> NARROW =
      Map.of("LC_ALL", "C", "PYTHONIOENCODING", "cp1252");

  private static final Map<String, String> FORCED = Map.of("FORCE_COLOR", "1");

  CopesWithItsSurroundings() {
    super(
        Rule.should("p6-surroundings", "Reads work in a harness's surroundings")
            .why(
                "Agents run tools in containers with a read-only home, with narrow encodings, with colour forced on, and on a terminal of their own.")
            .how(
                "Runs each read-only call with a read-only home and with a narrow encoding, where it must not crash. In JSON mode it also runs under FORCE_COLOR=1 and on a terminal, where its JSON must still parse.")
            .blindSpot(
                "Writes, and reads that could not be made to work. A clean error, and colour in text under FORCE_COLOR, are no faults.")
            .fix("Make the read independent of its surroundings."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Stream<Call> reads =
        tool.calls().goodReads().filter(read -> Symptoms.crash(read.run()).isEmpty());
    return Survey.of(
            tool,
            reads,
            read -> withReadOnlyHome(tool, read),
            read -> withNarrowEncoding(tool, read),
            read ->
                inJsonMode(
                    tool,
                    read,
                    "forced-colour",
                    "under FORCE_COLOR=1",
                    probe -> probe.withEnv(FORCED)),
            read ->
                inJsonMode(
                    tool,
                    read,
                    "terminal",
                    "on a terminal",
                    probe ->
                        probe
                            .withStdout(Probe.Stdout.TERMINAL)
                            .with(Surroundings.Trait.STDERR_APART)))
        .outcome("no crash and no spoilt JSON from", () -> noSubject(explored, "read-only call"));
  }

  /** A read that finds nothing in its home and leaves nothing there cannot tell the difference. */
  private static Judgement withReadOnlyHome(Behavior tool, Call read) {
    boolean usesHome =
        read.probe().surroundings().start() != null
            || read.run().seen().changes().stream()
                .anyMatch(change -> change.area() == FileChange.Area.HOME);
    return crashes(
        usesHome ? tool.run(read.probe().with(Surroundings.Trait.READ_ONLY_HOME)) : read.run(),
        "read-only-home",
        "with a read-only home",
        "Do not let a read depend on writing to the home. Where a cache, a log or a settings file cannot be written, go on without it.");
  }

  private static Judgement withNarrowEncoding(Behavior tool, Call read) {
    boolean isAscii = read.run().text().chars().allMatch(letter -> letter < 128);
    return crashes(
        isAscii ? read.run() : tool.run(read.probe().withEnv(NARROW)),
        "encoding",
        "with a narrow encoding",
        "Write UTF-8 whatever the locale says, or replace what the stream's encoding lacks.");
  }

  private static Judgement crashes(Run run, String kind, String where, String fix) {
    return Symptoms.crash(run)
        .<Judgement>map(
            crash ->
                Fault.breaks(kind, run, "crashes " + where + ": " + crash, Repro.Show.OUTPUT)
                    .fix(fix))
        .orElse(Judgement.held(run));
  }

  private static Judgement inJsonMode(
      Behavior tool, Call read, String kind, String where, UnaryOperator<Probe> change) {
    if (JsonRuns.usable(read.command()).isEmpty()) {
      return Judgement.NOTHING;
    }
    JsonRun piped = JsonRun.of(read.trial(), tool.json().inJsonMode(read.trial()));
    if (!piped.run().succeeded() || !piped.isStructured()) {
      return Judgement.NOTHING;
    }
    Run run = tool.run(change.apply(piped.run().probe()));
    String cause =
        Escapes.first(run.out())
            .map(escape -> "it has the escape sequence " + Printable.cut(escape, 24))
            .orElse("");
    return JsonRun.of(read.trial(), run)
        .fault()
        .<Judgement>map(
            fault ->
                Fault.breaks(
                        kind,
                        run,
                        "prints JSON that does not parse "
                            + where
                            + ": "
                            + (cause.isEmpty() ? fault : cause),
                        Repro.Show.ESCAPES)
                    .fix(
                        "In JSON mode write the same bytes to stdout wherever it leads: no colour, no folding, and no query of the terminal."))
        .orElse(Judgement.heldIf(run.succeeded(), run));
  }
}

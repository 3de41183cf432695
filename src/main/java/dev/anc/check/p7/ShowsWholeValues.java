package dev.anc.check.p7;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.text.Printable;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class ShowsWholeValues extends ExploringCheck {
  private static final int MAX_VALUES = 200;
  private static final Pattern ID_OR_PATH = Pattern.compile("(?=.*[\\d/])[\\w.:/@~+=-]{8,300}");

  /** The start of a word before an ellipsis, or its end behind one. */
  private static final Pattern CUT =
      Pattern.compile(
          "(?<![\\w.:/@~+=-])([\\w.:/@~+=-]{4,300}?)(?:…|\\.{3})|(?:…|\\.{3})([\\w.:/@~+=-]{4,300})");

  ShowsWholeValues() {
    super(
        Rule.may("p7-whole-values", "A piped table shows whole ids and paths")
            .why(
                "An agent copies an id or a path from one output into its next call. One that was cut short is no use there.")
            .how(
                "Runs each read-only call that has JSON output as text and as JSON, on a pipe that is 80 columns wide. The text may not cut an id or a path short, as in `3f9a...`.")
            .blindSpot(
                "Reads with no JSON to compare with, and values that are shortened without an ellipsis, which the tool may accept in that form.")
            .fix(
                "Fit a table to the width only when stdout is a terminal. On a pipe, print ids and paths whole."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    Stream<Call> reads =
        tool.calls()
            .reads()
            .filter(read -> read.run().succeeded() && JsonRuns.usable(read.command()).isPresent());
    return Survey.of(tool, reads, read -> judge(tool, read))
        .outcome(
            "the ids and paths of the JSON are whole in",
            () ->
                tool.json().exists()
                    ? noSubject(explored, "id or path in both text and JSON")
                    : Outcome.notApplicable("no JSON output was seen or offered"));
  }

  private static Judgement judge(Behavior tool, Call read) {
    Run run = read.run();
    Run json = tool.json().inJsonMode(read.trial());
    String text = Printable.cut(run.out(), 100_000);
    List<String> values =
        JsonRuns.valuesIn(Printable.cut(json.out(), 1_000_000)).stream()
            .flatMap(ShowsWholeValues::texts)
            .filter(ID_OR_PATH.asMatchPredicate())
            .limit(MAX_VALUES)
            .toList();
    List<String> absent = values.stream().filter(value -> !text.contains(value)).toList();
    return CUT.matcher(text)
        .results()
        .filter(
            cut ->
                absent.stream()
                    .anyMatch(
                        value ->
                            cut.group(1) != null
                                ? value.startsWith(cut.group(1))
                                : value.endsWith(cut.group(2))))
        .findFirst()
        .<Judgement>map(
            cut ->
                Fault.breaks(
                    "cut-value",
                    run,
                    "cuts a value short on a pipe: " + Quote.of(cut.group()),
                    Repro.Show.OUTPUT))
        .orElse(
            Judgement.heldIf(
                absent.size() < values.size() && !json.probe().equals(run.probe()), run));
  }

  private static Stream<String> texts(JsonNode value) {
    return value.isTextual()
        ? Stream.of(value.asText())
        : value.valueStream().limit(MAX_VALUES).flatMap(ShowsWholeValues::texts);
  }
}

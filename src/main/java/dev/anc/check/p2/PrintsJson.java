package dev.anc.check.p2;

import dev.anc.check.BehavioralCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Refusals;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.Intent;
import dev.anc.evidence.JsonRun;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.JsonSwitch;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class PrintsJson extends BehavioralCheck {
  private static final int MAX_TRIED = 12;

  PrintsJson() {
    super(
        Rule.must("p2-json-output", "Offers JSON output")
            .covers("p2-must-output-flag")
            .why(
                "An agent that must scrape a table breaks when a column moves. JSON gives it fields.")
            .how(
                "Looks on every help page for an option that selects JSON, by name and description, and calls each command that works with it, in an empty folder and in one with data. Stdout must then be JSON or JSON Lines and nothing else, and a read-only call must print something. One that prints JSON with no option counts too.")
            .blindSpot(
                "Where no command works, the option is taken at its word. Fields are not judged.")
            .fix(
                "Add `--json`, and `--format` with the values text (the default), json and csv, for every command. In JSON mode print one value (or one a line) on stdout, in the same outer shape for all commands. Add along with it: errors, the parser's too, as `{\"error\": CLASS, \"message\": TEXT}` on stderr (p2-json-errors); `--schema`, and the same schema in `schema/`; a text and a JSON example in the help; and a variable for each of the two options, named in its description.")
            .fix(
                Framework.PICOCLI,
                "`@Option(names = \"--json\", scope = ScopeType.INHERIT, defaultValue = \"${env:TODO_JSON:-false}\", fallbackValue = \"true\", description = \"Print JSON [env: TODO_JSON]\") boolean json;` Make `--format` an enum, so that other values are rejected.")
            .fix(
                Framework.CLAP,
                "`#[arg(long, global = true)] json: bool`, then `serde_json::to_writer(stdout, &value)`.")
            .fix(
                Framework.ARGPARSE,
                "`parser.add_argument(\"--json\", action=\"store_true\", help=\"print JSON\")`, then `json.dump(value, sys.stdout)`.")
            .fix(
                Framework.CLICK,
                "`@click.option(\"--json\", \"as_json\", is_flag=True, help=\"Print JSON.\")`.")
            .fix(
                Framework.COBRA,
                "`rootCmd.PersistentFlags().Bool(\"json\", false, \"print JSON\")`, then `json.NewEncoder(cmd.OutOrStdout())`.")
            .fix(
                Framework.COMMANDER,
                "`program.option(\"--json\", \"print JSON\")`, read with `optsWithGlobals()`."));
  }

  @Override
  protected Outcome judge(Behavior tool) {
    CommandTree commands = tool.commands();
    JsonRuns json = tool.json();
    JsonMode mode = new JsonMode(tool);
    Stream<Call> calls =
        Stream.concat(tool.calls().goodReads(), tool.explored().calls().stream())
            .filter(JsonMode::isBoundByIt);
    return Survey.of(tool, calls, mode::asCalled, mode::withEachFilter)
        .outcome("only JSON on stdout from", () -> byHelp(tool, commands, json));
  }

  /**
   * A call that prints JSON as it is, or with the value json for an option that help gives no such
   * job.
   */
  private static Optional<Run> unannounced(Behavior tool) {
    return tool.explored()
        .working()
        .filter(
            call -> !Intent.runsAProgram(call.command()) && !JsonMode.printsContent(call.command()))
        .limit(MAX_TRIED)
        .flatMap(
            call ->
                Stream.concat(
                        Stream.of(call.run()),
                        call.command()
                            .offers()
                            .filter(offer -> mayTakeJson(offer.option()))
                            .limit(2)
                            .map(
                                offer ->
                                    tool.trials()
                                        .runWith(call.trial(), offer, offer.choosing("json"))))
                    .filter(run -> run.succeeded() && JsonRun.of(call.trial(), run).isStructured()))
        .findFirst();
  }

  private static boolean mayTakeJson(HelpOption option) {
    return option.takesValue()
        && Words.of(option.valueName() + " " + option.valuesText()).contains("json");
  }

  private static Outcome byHelp(Behavior tool, CommandTree commands, JsonRuns json) {
    Optional<Run> seen = unannounced(tool);
    if (seen.isPresent()) {
      return Outcome.observed("only JSON on stdout from " + seen.get().command());
    }
    Optional<JsonSwitch> offered = json.offered();
    List<JsonSwitch> all =
        commands.offers().flatMap(offer -> JsonSwitch.read(offer).stream()).toList();
    if (!all.isEmpty()
        && all.stream()
            .allMatch(
                each ->
                    tool.explored()
                        .completing()
                        .anyMatch(
                            call ->
                                call.command().equals(each.offer().command())
                                    && new JsonMode(tool).isAboutSomethingElse(call, each)))) {
      return Outcome.notOffered("an option that selects JSON output", commands)
          .noting("; " + all.get(0).offer().shown() + " does not change stdout to JSON");
    }
    if (offered.filter(JsonSwitch::certain).isPresent()) {
      String offers =
          "help offers JSON through "
              + offered.get().offer().shown()
              + "; no command could be run with it";
      return Refusals.among(
              tool,
              offered.stream().map(JsonSwitch::offer).filter(offer -> !offer.option().takesValue()))
          .orElse(offered.get().isAGuess() ? Outcome.inferred(offers) : Outcome.declared(offers));
    }
    if (json.isSaidToBeDefault()) {
      return Outcome.inferred(
          "help says that the output is JSON; no command could be run to see it");
    }
    if (offered.isPresent()) {
      return Outcome.unverified(
          offered.get().offer().shown()
              + (offered.get().offer().option().choices().isEmpty()
                  ? " selects a format, but help does not list its values; list them, or "
                  : " may choose the format of a file, and no run showed what it does to stdout; ")
              + tool.trials().howToGetReads());
    }
    return Outcome.notOffered("an option that selects JSON output", commands);
  }
}

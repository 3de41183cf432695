package dev.anc.check.p3;

import dev.anc.check.JsonCheck;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.JsonSwitch;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

final class ExamplesComeInPairs extends JsonCheck {
  private static final Pattern ASKS_FOR_JSON =
      Pattern.compile("(?: --?(?:nd)?jsonl?| -[\\w-]+[ =](?:nd)?json\\w{0,5})(?![\\w.-])");

  ExamplesComeInPairs() {
    super(
        Rule.should("p3-paired-examples", "Examples show text and JSON together")
            .covers("p3-should-paired-examples")
            .why(
                "An agent copies the example that it sees. If none asks for JSON, it will scrape text.")
            .how("Looks for a help page that has one example with the JSON option and one without.")
            .blindSpot("Whether the two examples are the same call.")
            .fix(
                "Under an example, repeat it with the JSON option: `todo list`, then `todo list --json`."));
  }

  @Override
  protected Outcome judge(Behavior tool, CommandTree commands, JsonRuns json) {
    if (json.offered().isEmpty()) {
      return Outcome.notApplicable("JSON is what it prints with no option");
    }
    return commands
        .all()
        .filter(ExamplesComeInPairs::showsBoth)
        .findFirst()
        .map(
            command ->
                Outcome.observed(
                    "the help of " + command.shown() + " has a text and a JSON example"))
        .orElseGet(
            () ->
                Outcome.lacking(
                    "no page with both a text and a JSON example in " + commands.extent(),
                    json.offered().orElseThrow().offer().command()));
  }

  private static boolean showsBoth(Command command) {
    List<String> examples = command.page().examples();
    if (examples.size() < 2) {
      return false;
    }
    Optional<JsonSwitch> flag =
        JsonSwitch.of(command).filter(found -> !found.offer().option().takesValue());
    long inJson = examples.stream().filter(example -> asksForJson(example, flag)).count();
    return inJson > 0 && inJson < examples.size();
  }

  private static boolean asksForJson(String example, Optional<JsonSwitch> flag) {
    return ASKS_FOR_JSON.matcher(example).find()
        || flag.filter(found -> found.isIn(List.of(example.split(" ", -1)))).isPresent();
  }
}

package dev.anc.check.p2;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.check.Fault;
import dev.anc.check.JsonCheck;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Framework;
import dev.anc.evidence.JsonRuns;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.evidence.Symptoms;
import dev.anc.text.Json;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

final class ErrorsAreJsonObjects extends JsonCheck {
  private static final Pattern CLASS_KEY =
      Pattern.compile(
          "(?:.*-)?(?:code|kind|type|class|category|name|reason|status|error|err|id|tag)");
  private static final Pattern MESSAGE_KEY =
      Pattern.compile(
          "(?:.*-)?(?:message|msg|details?|description|error|err|reason|text|title|summary)");

  ErrorsAreJsonObjects() {
    super(
        Rule.must("p2-json-errors", "Errors in JSON mode are JSON objects on stderr")
            .covers("p2-must-json-errors", "p4-must-try-parse")
            .why(
                "An agent that asked for JSON branches on the error's class. Prose makes it guess.")
            .how(
                "Provokes bad usage, the error scenarios and a failure of each command in JSON mode. Stderr must have an object with a class and a message, under any key names, at any depth.")
            .blindSpot("Commands that could not be made to fail.")
            .fix(
                "In JSON mode print every error as one object on stderr, such as `{\"error\": \"usage\", \"message\": \"unknown option --x; see todo --help\"}`. That includes the parser's own errors, so look in the raw arguments for every spelling: `--json`, `--format json` and `--format=json`. In text mode too, end the message with a next step.")
            .fix(
                Framework.PICOCLI,
                "Use `setParameterExceptionHandler((e, args) -> ...)` and return 2; test `String.join(\" \", args).matches(\"(?s).*--(json|format[= ]json)( .*)?\")`. Do the same in `setExecutionExceptionHandler`, with `parsed.originalArgs()`.")
            .fix(
                Framework.CLAP,
                "Call `Cli::try_parse()`, and print the `Err` yourself unless it is help or version.")
            .fix(Framework.ARGPARSE, "Subclass `ArgumentParser` and override `error(message)`.")
            .fix(
                Framework.CLICK,
                "Call `cli(standalone_mode=False)` and catch `click.ClickException`.")
            .fix(
                Framework.COBRA,
                "Set `SilenceErrors` and `SilenceUsage`, and print the error of `Execute` yourself.")
            .fix(
                Framework.COMMANDER,
                "Use `configureOutput({ outputError })`, or `exitOverride()` and catch."));
  }

  @Override
  protected Outcome judge(Behavior tool, CommandTree commands, JsonRuns json) {
    return Survey.of(tool, tool.calls().failuresInJsonMode(), call -> judge(call.run()))
        .outcome(
            "an object with a class and a message on stderr from",
            () -> Outcome.unverified(NO_FAILURE));
  }

  private static Judgement judge(Run run) {
    List<JsonNode> errors = JsonRuns.valuesIn(run.err());
    if (errors.isEmpty()) {
      String instead =
          JsonRuns.valuesIn(run.out()).isEmpty()
              ? "in plain text: " + Symptoms.complaint(run.message())
              : "with its JSON on stdout, not on stderr";
      return Fault.lacks(
          ERROR_FORMAT,
          run,
          run.text().isBlank() ? "fails with no message" : "fails " + instead,
          Repro.Show.STDERR_ONLY);
    }
    return errors.stream().anyMatch(ErrorsAreJsonObjects::hasClassAndMessage)
        ? Judgement.held(run)
        : Fault.lacks(
            ERROR_FORMAT,
            run,
            "fails with JSON that lacks a class or a message: "
                + Quote.of(Json.compact(errors.get(0))),
            Repro.Show.STDERR_ONLY);
  }

  /** By its key, or by its value's shape: a class is one word or a number, a message is several. */
  private static boolean hasClassAndMessage(JsonNode error) {
    List<Map.Entry<String, JsonNode>> fields = scalars(error).toList();
    // One field cannot be both, so a second class is all that a message can need.
    List<Map.Entry<String, JsonNode>> classes =
        fields.stream().filter(ErrorsAreJsonObjects::isClass).distinct().limit(2).toList();
    return error.isObject()
        && fields.stream()
            .filter(ErrorsAreJsonObjects::isMessage)
            .anyMatch(message -> classes.stream().anyMatch(other -> !other.equals(message)));
  }

  private static boolean isMessage(Map.Entry<String, JsonNode> field) {
    String text = field.getValue().isTextual() ? field.getValue().asText().strip() : "";
    return text.contains(" ")
        || (!text.isEmpty() && MESSAGE_KEY.matcher(Words.kebab(field.getKey())).matches());
  }

  private static boolean isClass(Map.Entry<String, JsonNode> field) {
    JsonNode value = field.getValue();
    boolean named = CLASS_KEY.matcher(Words.kebab(field.getKey())).matches();
    boolean oneWord =
        value.isTextual()
            && value.asText().matches("[A-Za-z][\\w.:/-]*")
            && !value.asText().matches("(?i)error|fail(ed|ure)?|fatal");
    return oneWord || (named && value.isNumber());
  }

  private static Stream<Map.Entry<String, JsonNode>> scalars(JsonNode value) {
    if (value.isArray()) {
      return value.valueStream().flatMap(ErrorsAreJsonObjects::scalars);
    }
    return value.properties().stream()
        .flatMap(
            field ->
                field.getValue().isContainerNode() ? scalars(field.getValue()) : Stream.of(field));
  }
}

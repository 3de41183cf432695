package dev.anc.check.p2;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Run;
import dev.anc.evidence.TrialRun;
import dev.anc.help.HelpOption;
import dev.anc.probe.Probe;
import dev.anc.target.Scenario;
import dev.anc.text.Json;
import dev.anc.text.ShellWords;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A command or option that help presents as printing the schema of the output.
 *
 * @param run a run of it, where that is declared or safe
 */
record SchemaOffer(String shown, Optional<Run> run) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?:(?:print|show|dump|emit|get|export|output|json|generate)-)*+schemas?|emit-spec");
  private static final Pattern OTHER_SCHEMA =
      Words.prose(
          "\\b(?:database|tables?|sql|migrations?|config(?:uration)?|validate|against|xml|xsd|input)\\b");
  private static final Pattern OUTPUT_SCHEMA =
      Words.prose("\\boutput\\b|\\bjson schema\\b|\\bresponses?\\b");

  /** What a schema has in every notation. */
  private static final Pattern SCHEMA_WORDS =
      Words.prose(
          "\\$schema|\\b(?:type|properties|fields|string|object|integer|boolean)\\b|^\\s*\\{");

  static Optional<SchemaOffer> of(Behavior tool) {
    List<String> named = tool.vocabulary().schemaCommand();
    if (!named.isEmpty()) {
      return Optional.of(
          new SchemaOffer("`" + ShellWords.join(named) + "`", run(tool, named, false)));
    }
    CommandTree commands = tool.commands();
    Optional<SchemaOffer> command =
        commands
            .subcommands()
            .filter(
                each ->
                    NAME.matcher(Words.kebab(each.name())).matches()
                        && isOfTheOutput(each.summary())
                        && !managesThings(each))
            .map(
                each ->
                    new SchemaOffer(
                        each.shown(),
                        run(
                            tool,
                            each.path(),
                            each.isLeaf()
                                && each.needsNoArguments()
                                && !CommandRole.WRITE.isPlayedBy(each))))
            .filter(offer -> !offer.printedSomethingElse())
            .findFirst();
    return command.or(
        () ->
            commands
                .offers()
                .filter(
                    offer ->
                        offer.option().isNamed(NAME)
                            && offer.option().arity() != HelpOption.Arity.REQUIRED
                            && isAboutTheOutput(offer)
                            && isOfTheOutput(offer.option().description()))
                .findFirst()
                .map(
                    offer ->
                        new SchemaOffer(
                            offer.shown(),
                            run(tool, List.of(offer.option().name()), offer.command().isRoot()))));
  }

  /** The JSON Schema that it printed, alone or as the {@code output_schema} of a specification. */
  Optional<JsonNode> jsonSchema() {
    return run.filter(Run::succeeded)
        .flatMap(printed -> Json.parse(printed.out()))
        .map(document -> document.has("output_schema") ? document.get("output_schema") : document)
        .filter(
            schema ->
                Stream.of("$schema", "type", "properties", "$ref", "oneOf", "anyOf")
                    .anyMatch(schema::has));
  }

  /** On a list, a plural such as {@code --schemas} picks or adds to what is listed. */
  private static boolean isAboutTheOutput(Offer offer) {
    return !CommandRole.LIST.isPlayedBy(offer.command())
        || !offer.option().name().endsWith("s")
        || OUTPUT_SCHEMA.matcher(offer.option().description()).find();
  }

  /** A group that lists, adds or removes schemas keeps those of the user. */
  private static boolean managesThings(Command command) {
    return !command.isLeaf()
        && !OUTPUT_SCHEMA.matcher(command.summary()).find()
        && command.children().stream()
            .anyMatch(
                child -> CommandRole.LIST.isPlayedBy(child) || CommandRole.WRITE.isPlayedBy(child));
  }

  private boolean printedSomethingElse() {
    return run.filter(
            printed ->
                printed.succeeded()
                    && !printed.out().isBlank()
                    && !SCHEMA_WORDS.matcher(printed.out()).find())
        .isPresent();
  }

  private static boolean isOfTheOutput(String summary) {
    return !OTHER_SCHEMA.matcher(summary).find() || OUTPUT_SCHEMA.matcher(summary).find();
  }

  private static Optional<Run> run(Behavior tool, List<String> args, boolean selfContained) {
    Optional<Run> declared =
        tool.trials().runs(Scenario.Kind.READ).stream()
            .map(TrialRun::run)
            .filter(run -> run.probe().args().containsAll(args))
            .findFirst();
    return declared.or(
        () ->
            tool.sandboxed() && selfContained && !CommandRole.soundsDestructive(args)
                ? Optional.of(tool.run(Probe.of(args)))
                : Optional.empty());
  }
}

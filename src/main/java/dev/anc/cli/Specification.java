package dev.anc.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.cli.options.Choices;
import dev.anc.cli.options.DefaultCommand;
import dev.anc.cli.options.Variables;
import dev.anc.text.Json;
import dev.anc.text.Resources;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code --emit-spec} prints: a command's input and output, in ANID's shape. */
final class Specification {
  private Specification() {}

  /** For anc itself, that of {@code check}, with the names of all commands. */
  static ObjectNode of(CommandLine command) {
    CommandSpec own = command.getCommandSpec();
    CommandSpec working =
        own.parent() == null
            ? Objects.requireNonNull(own.subcommands().get(DefaultCommand.NAME)).getCommandSpec()
            : own;
    ObjectNode spec =
        Json.object()
            .put("version", "1.0")
            .put("command", own.qualifiedName())
            .put("description", own.usageMessage().description()[0]);
    spec.set("input_schema", input(working));
    JsonNode outputs =
        Json.parse(Resources.read("schema/output.schema.json")).orElseThrow().path("$defs");
    spec.set(
        "output_schema",
        outputs.path(
            outputs.has(working.name())
                ? working.name()
                : working.qualifiedName().split(" ", -1)[1]));
    own.subcommands().values().stream()
        .map(CommandLine::getCommandName)
        .distinct()
        .forEach(spec.putArray("commands")::add);
    return spec;
  }

  private static ObjectNode input(CommandSpec command) {
    ObjectNode schema = Json.object().put("type", "object");
    ObjectNode properties = schema.putObject("properties");
    ArrayNode required = schema.putArray("required");
    for (ArgSpec arg : command.args()) {
      String name =
          arg instanceof OptionSpec option ? Variables.longName(option) : arg.paramLabel();
      properties.set(name, property(arg));
      if (arg.required()) {
        required.add(name);
      }
    }
    return schema;
  }

  private static ObjectNode property(ArgSpec arg) {
    ObjectNode property = Json.object().put("description", String.join(" ", arg.description()));
    ObjectNode value =
        arg.isMultiValue() ? property.put("type", "array").putObject("items") : property;
    value.put("type", arg.arity().max() == 0 ? "boolean" : "string");
    if (arg.completionCandidates() instanceof Choices<?> choices) {
      choices.forEach(value.putArray("enum")::add);
    }
    return property;
  }
}

package dev.anc.cli.options;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.report.Format;
import dev.anc.scorecard.SchemaVersion;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.ShellWords;
import dev.anc.text.Spelling;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * What a command has to work with, beside its own options.
 *
 * @param args as typed
 * @param command picocli's model of it
 */
public record Invocation(
    Console console, List<String> args, OutputOptions output, CommandLine command) {

  /** The whole call, as a shell would need it typed. */
  public String typed() {
    return "anc " + ShellWords.join(args);
  }

  public ParameterException badUsage(String message) {
    return new ParameterException(command(), message);
  }

  /** Tells a person something on stderr. Machines and quiet runs are not told. */
  public void note(String message) {
    if (!output.quiet) {
      warn(message);
    }
  }

  /** The same, also in a quiet run. */
  public void warn(String message) {
    if (!output.format().isMachine()) {
      console.tell("anc: " + Printable.line(message));
    }
  }

  /** Prints the answer of a command in a machine format. */
  public void printJson(JsonNode answer) {
    console.print(
        output.format() == Format.JSONL ? Json.compact(answer) + "\n" : Json.pretty(answer));
  }

  /** Prints one of the two forms of an answer. JSON opens with the same field as a scorecard. */
  public void answer(String text, ObjectNode json) {
    if (output.format().isMachine()) {
      printJson(Json.object().put("schema_version", SchemaVersion.V1_0.key()).setAll(json));
    } else {
      console.print(text);
    }
  }

  /** As if these arguments had been typed instead. */
  public Invocation of(List<String> other) {
    return new Invocation(console, other, output, command);
  }

  /** Refuses a format that this command's output does not have. */
  public void requireOneOf(Format format, List<Format> possible) {
    if (!possible.contains(format)) {
      throw badUsage(
          "this has no "
              + Spelling.kebab(format)
              + " form; use one of "
              + possible.stream().map(Spelling::kebab).collect(Collectors.joining(", ")));
    }
  }
}

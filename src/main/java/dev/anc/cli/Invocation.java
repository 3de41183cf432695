package dev.anc.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.text.Json;
import dev.anc.text.Printable;
import dev.anc.text.ShellWords;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * What a command has to work with, beside its own options.
 *
 * @param args as typed
 */
record Invocation(Console console, List<String> args, OutputOptions output, CommandLine command) {
  /** The whole call, as a shell would need it typed. */
  String typed() {
    return "anc " + ShellWords.join(args);
  }

  ParameterException badUsage(String message) {
    return new ParameterException(command, message);
  }

  /** Tells a person something on stderr. Machines and quiet runs are not told. */
  void note(String message) {
    if (!output.quiet && !output.format().isMachine()) {
      console.tell("anc: " + Printable.line(message));
    }
  }

  /** Prints the answer of a command in a machine format. */
  void printJson(JsonNode answer) {
    console.print(Json.pretty(answer));
  }
}

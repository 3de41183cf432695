package dev.anc.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.cli.options.Console;
import dev.anc.cli.options.Variables;
import dev.anc.report.Format;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import dev.anc.text.Parts;
import dev.anc.text.Printable;
import dev.anc.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Prints the error that ends an invocation: as text, or for a machine as one JSON object. */
final class ErrorPrinter {
  private final Console console;
  private final List<String> args;

  ErrorPrinter(Console console, List<String> args) {
    this.console = console;
    this.args = args;
  }

  void usage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    String hint = "Run '" + command.getCommandSpec().qualifiedName() + " --help' for the options.";
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String typed = Parts.before(unmatched.getUnmatched().get(0), "=");
      hint =
          Spelling.close(typed, command.getCommandSpec().optionsMap().keySet())
                  .map(near -> "Did you mean " + near + "? ")
                  .orElse("")
              + hint;
    }
    String synopsis =
        "Usage: "
            + command
                .getHelpFactory()
                .create(command.getCommandSpec(), CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .synopsis(0)
                .strip();
    print("usage", 400, withUsualNames(e), hint, synopsis + "\n");
  }

  /** picocli calls an option by its longest name, which may be an alias that nobody typed. */
  private String withUsualNames(ParameterException e) {
    String message = String.valueOf(e.getMessage());
    for (OptionSpec option : e.getCommandLine().getCommandSpec().options()) {
      if (args.stream().noneMatch(arg -> arg.startsWith(option.longestName()))) {
        message =
            message.replace(
                "option '" + option.longestName() + "'",
                "option '" + Variables.longName(option) + "'");
      }
    }
    return message;
  }

  void input(InputException e) {
    int status =
        switch (e.kind()) {
          case USAGE -> 400;
          case TARGET -> 404;
          case CONFIG, FILE -> 422;
          case ENVIRONMENT -> 412;
          case AUTH -> 401;
          case NETWORK -> 502;
          case TIMEOUT -> 504;
        };
    print(Spelling.kebab(e.kind()), status, String.valueOf(e.getMessage()), e.hint(), "");
  }

  void internal(Throwable e) {
    if (e instanceof OutOfMemoryError) {
      print(
          "environment",
          507,
          "anc ran out of memory",
          "Narrow the target, or raise the heap with ANC_JAVA_OPTS=-Xmx2g.",
          "");
      return;
    }
    String place =
        Arrays.stream(e.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.anc."))
            .findFirst()
            .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    print(
        "internal",
        500,
        "a fault in anc itself: " + e + place,
        "Please report it, with the command that you ran.",
        "");
  }

  private void print(String kind, int status, String message, String hint, String synopsis) {
    if (!isForMachine()) {
      console.tell(
          "anc: error: " + Printable.line(message) + "\n" + synopsis + Printable.line(hint));
      return;
    }
    ObjectNode error = Json.object();
    error.put("error", kind + "-error").put("kind", kind).put("message", message);
    error
        .put("error_code", kind.toUpperCase(Locale.ROOT) + "_ERROR")
        .put("status", status)
        .put("severity", "error");
    error
        .putArray("recovery_hints")
        .addObject()
        .put("code", kind.equals("internal") ? "REPORT" : "FIX_" + kind.toUpperCase(Locale.ROOT))
        .put("message", hint);
    if (console.env().containsKey("AGENT_TRACE_ID")) {
      error.put("trace_id", console.env().get("AGENT_TRACE_ID"));
    }
    console.tell(Json.compact(error));
  }

  /** Read from the raw arguments, since the error may be that they cannot be parsed. */
  private boolean isForMachine() {
    Map<String, String> env = console.env();
    boolean shortForm =
        Variables.isOn(env.get(Variables.nameOf("--json")))
            || Variables.isOn(env.get(Variables.nameOf("--jsonl")));
    String format = shortForm ? "json" : env.getOrDefault(Variables.nameOf("--output"), "text");
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      String[] option = args.get(i).split("=", 2);
      if (option[0].equals("--json") || option[0].equals("--jsonl")) {
        return true;
      }
      if (option[0].equals("--output") || option[0].equals("--output-format")) {
        format = option.length > 1 ? option[1] : i + 1 < args.size() ? args.get(i + 1) : format;
      }
    }
    return Spelling.constant(Format.class, format.replace("ndjson", "jsonl"))
        .filter(Format::isMachine)
        .isPresent();
  }
}

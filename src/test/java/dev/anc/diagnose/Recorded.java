package dev.anc.diagnose;

import dev.anc.probe.Observation;
import dev.anc.probe.Observation.Ending;
import dev.anc.probe.Output;
import dev.anc.probe.Request;
import dev.anc.text.Words;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A run as plain data, which is diagnosed without a process. */
record Recorded(
    String tool,
    List<String> args,
    Ending ending,
    int exit,
    String out,
    String err,
    boolean triedNetwork,
    boolean answered) {

  /** A call of {@code tool} that exits 0 and prints nothing. */
  static Recorded call(String... args) {
    return new Recorded("tool", List.of(args), Ending.EXITED, 0, "", "", false, false);
  }

  /** The kind and first need of a call that exits 1 with this on stderr. */
  static String complaint(String err, String... args) {
    return call(args).exit(1).err(err + "\n").verdict();
  }

  Recorded exit(int code) {
    return new Recorded(tool, args, ending, code, out, err, triedNetwork, answered);
  }

  Recorded out(String text) {
    return new Recorded(tool, args, ending, exit, text, err, triedNetwork, answered);
  }

  Recorded err(String text) {
    return new Recorded(tool, args, ending, exit, out, text, triedNetwork, answered);
  }

  Recorded offline() {
    return new Recorded(tool, args, ending, exit, out, err, true, false);
  }

  Recorded served() {
    return new Recorded(tool, args, ending, exit, out, err, true, true);
  }

  Diagnosis diagnosis() {
    return Diagnosis.of(
        tool,
        args,
        new Observation(
            ending,
            exit,
            new Output(out, out.length(), false),
            new Output(err, err.length(), false),
            List.of(),
            Set.of(),
            answered ? List.of(new Request("GET", "/", Map.of(), "")) : List.of(),
            false,
            List.of(),
            Duration.ZERO,
            new Observation.Traces(triedNetwork, false, null)));
  }

  /** The kind and the first need, in the words of the corpus. */
  String verdict() {
    Diagnosis diagnosis = diagnosis();
    return lower(diagnosis.kind())
        + diagnosis.needs().stream().findFirst().map(need -> " " + label(need)).orElse("");
  }

  private static String label(Need need) {
    if (need instanceof Need.MissingOption option) {
      return "option:" + option.names().stream().findFirst().orElse("");
    } else if (need instanceof Need.OptionValue option) {
      return "option-value:" + option.name();
    } else if (need instanceof Need.UnknownOption option) {
      return "known-option:" + option.name();
    } else if (need instanceof Need.Choice choice) {
      return "choice:" + choice.values().get(0);
    } else if (need instanceof Need.OtherValue value) {
      return "value:" + lower(value.type());
    } else if (need instanceof Need.MissingFile file) {
      return "file:" + file.path().replaceFirst("/$", "");
    } else if (need instanceof Need.Variable variable) {
      return "variable:" + variable.name();
    } else if (need instanceof Need.SetUp setUp) {
      return "set-up:" + String.join(" ", setUp.args());
    } else if (need instanceof Need.MissingProgram program) {
      return "program:" + program.name();
    }
    String name = need.getClass().getSimpleName();
    return switch (name) {
      case "MoreOperands" -> "operand";
      case "UnknownCommand" -> "known-command";
      case "Existing" -> "record";
      default -> Words.kebab(name);
    };
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

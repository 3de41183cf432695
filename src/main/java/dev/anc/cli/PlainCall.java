package dev.anc.cli;

import dev.anc.report.Format;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The commonest calls, read without picocli, whose model takes a tenth of a short audit: a target,
 * and how to print. Anything else, and anything wrong, is left to picocli. A test holds both equal.
 */
record PlainCall(CheckCommand check, OutputOptions output) {
  /** Empty unless the arguments, which name no other command, are surely of that kind. */
  static Optional<PlainCall> of(List<String> args, Map<String, String> env) {
    if (Variables.anyIn(env)) {
      return Optional.empty();
    }
    PlainCall call = new PlainCall(new CheckCommand(), new OutputOptions());
    Iterator<String> words = args.iterator();
    if (DefaultCommand.NAMES.contains(args.get(0))) {
      words.next();
    }
    while (words.hasNext()) {
      if (!call.take(words.next(), words)) {
        return Optional.empty();
      }
    }
    return Optional.of(call);
  }

  private boolean take(String word, Iterator<String> rest) {
    switch (word) {
      case "--json" -> output.json = true;
      case "-q", "--quiet" -> output.quiet = true;
      case "-v", "--verbose" -> output.verbose = true;
      case "--output" -> {
        output.format = Format.JSON;
        return rest.hasNext() && rest.next().equals("json");
      }
      case "--command" -> {
        check.target.command = rest.hasNext() ? rest.next() : "";
        return isValue(check.target.command);
      }
      default -> {
        if (check.target.path != null || !isValue(word)) {
          return false;
        }
        check.target.path = Path.of(word);
      }
    }
    return true;
  }

  private static boolean isValue(String word) {
    return !word.isEmpty() && !word.startsWith("-") && !DefaultCommand.NAMES.contains(word);
  }
}

package dev.anc.evidence;

import dev.anc.source.Fact;
import dev.anc.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An argument parser for which fixes can be concrete, known by the wording of its own messages. */
public enum Framework {
  PICOCLI(
      "Unknown option: '",
      "Unknown options: '",
      "Unmatched argument at index",
      "Unmatched arguments from index",
      "Show this help message and exit."),
  CLAP(
      "For more information, try '--help",
      "For more information try '--help",
      "For more information try --help",
      "' which wasn't expected"),
  ARGPARSE("error: unrecognized arguments:", "show this help message and exit"),
  CLICK("No such option", "Show this message and exit."),
  COBRA("unknown flag: --", "[command] --help\" for more information"),
  COMMANDER("display help for command", "error: unknown option '--");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> phrases;

  Framework(String... phrases) {
    this.phrases = List.of(phrases);
  }

  /** {@code said} is the tool's help and its answer to bad usage. */
  static Optional<Framework> behind(String said) {
    return Arrays.stream(values())
        .filter(framework -> framework.phrases.stream().anyMatch(said::contains))
        .findFirst();
  }

  /** The first one that the source uses. Typer is built on click. */
  static Optional<Framework> in(Sources sources) {
    return sources.all(Fact.ParserLibrary.class).stream()
        .flatMap(
            library ->
                Spelling.constant(Framework.class, library.name().replace("typer", "click"))
                    .stream())
        .findFirst();
  }
}

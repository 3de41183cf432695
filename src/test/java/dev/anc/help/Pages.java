package dev.anc.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;

/** Short ways to parse a page of a program named {@code tool}, and to spell out what was read. */
final class Pages {
  private Pages() {}

  static HelpPage page(String text, String... path) {
    return HelpParser.parse(text, "tool", List.of(path));
  }

  static HelpOption option(String rows) {
    List<HelpOption> options = page("Options:\n" + rows).options();
    assertThat(options).hasSize(1);
    return options.get(0);
  }

  /**
   * Each option as {@code -a,--all}, then {@code =VALUE} or, if it may be left out, {@code ?VALUE}.
   */
  static List<String> options(String text) {
    return page(text).options().stream().map(Pages::spelled).toList();
  }

  static String spelled(HelpOption option) {
    return String.join(",", option.names())
        + switch (option.arity()) {
          case NONE -> "";
          case OPTIONAL -> "?" + option.valueName();
          case REQUIRED -> "=" + option.valueName();
        };
  }

  static List<String> commands(String text, String... path) {
    return page(text, path).commands().stream().map(HelpCommand::name).toList();
  }

  /** The names, with a question mark behind each optional one. */
  static String spelled(List<HelpOperand> operands) {
    return operands.stream()
        .map(operand -> operand.name() + (operand.required() ? "" : "?"))
        .collect(Collectors.joining(" "));
  }
}

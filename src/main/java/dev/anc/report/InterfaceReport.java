package dev.anc.report;

import dev.anc.scorecard.ToolInterface;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A tool's interface as text. */
@Internal
public final class InterfaceReport {
  private InterfaceReport() {}

  public static String text(String tool, ToolInterface recorded) {
    TextLines out = new TextLines(false);
    for (ToolInterface.Entry entry : recorded.commands()) {
      out.gap();
      out.line(
          "$",
          Stream.concat(
                  Stream.of(tool, entry.command()),
                  entry.operands().stream().map(InterfaceReport::operand))
              .filter(word -> !word.isEmpty())
              .collect(Collectors.joining(" ")));
      field(out, "aliases", entry.aliases().stream());
      field(out, "options", entry.options().stream().map(InterfaceReport::option));
      field(
          out,
          "exit codes",
          entry.exitCodes().entrySet().stream()
              .map(each -> each.getValue() + " on " + each.getKey().replace('-', ' ')));
      field(
          out,
          "json",
          entry.json().entrySet().stream()
              .map(each -> each.getKey() + " " + String.join("|", each.getValue())));
      entry.call().forEach(line -> out.line("  worked:", line));
    }
    return out.text();
  }

  private static void field(TextLines out, String name, Stream<String> items) {
    String lead = "  " + name + ":";
    for (String part : WordWrap.wrap(Printable.line(items.collect(Collectors.joining(", "))), 84)) {
      if (!part.isBlank()) {
        out.line(lead, part);
      }
      lead = " ".repeat(lead.length() - 1) + "|";
    }
  }

  private static String operand(ToolInterface.Operand operand) {
    String shown =
        operand.choices().isEmpty() ? operand.name() : String.join("|", operand.choices());
    return operand.required() ? "<" + shown + ">" : "[" + shown + "]";
  }

  private static String option(ToolInterface.Option option) {
    String value =
        !option.choices().isEmpty()
            ? "=" + String.join("|", option.choices())
            : option.needsValue() ? "=VALUE" : "";
    return String.join("/", option.names()) + value + (option.required() ? " (required)" : "");
  }
}

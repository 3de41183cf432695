package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Generated;
import dev.anc.Machine;
import dev.anc.Shell;
import dev.anc.cli.options.Variables;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The pages of {@code docs/man}, which say what the help of each command says. */
class ManPagesGeneratedTest {
  @Test
  void eachCommandHasACurrentPageAndNoOtherPageIsLeft() throws IOException {
    List<String> files = new ArrayList<>();
    for (CommandSpec command : withSubcommands(Models.whole().getCommandSpec()).toList()) {
      files.add(command.qualifiedName("-") + ".1");
      Generated.isCurrent("docs/man/" + command.qualifiedName("-") + ".1", page(command));
    }
    assertThat(new File("docs/man").list()).containsExactlyInAnyOrderElementsOf(files);
  }

  @Test
  void manShowsAPageWithNoWarning() {
    Machine.needProgram("man");
    Machine.needProgram("groff");
    Shell shown =
        Shell.run(Path.of("docs/man"), Map.of("MANWIDTH", "200"), "man --warnings -l anc-check.1");
    assertThat(shown.out()).contains("--probe-timeout=TIME", "AGENTNATIVE_PROBE_TIMEOUT");
    assertThat(shown.err()).isEmpty();
  }

  private static Stream<CommandSpec> withSubcommands(CommandSpec command) {
    return Stream.concat(
        Stream.of(command), children(command).flatMap(ManPagesGeneratedTest::withSubcommands));
  }

  private static Stream<CommandSpec> children(CommandSpec command) {
    return command.subcommands().values().stream().map(CommandLine::getCommandSpec).distinct();
  }

  private static String page(CommandSpec command) {
    String name = command.qualifiedName("-");
    String[] description = command.usageMessage().description();
    Stream<String> synopsis =
        new HelpLayout(command, CommandLine.Help.defaultColorScheme(Ansi.OFF)).synopsis(0).lines();
    return ".TH %s 1 \"\" anc \"anc manual\"\n.nh\n.ad l\n".formatted(name.toUpperCase(Locale.ROOT))
        + section("NAME", Stream.of(roff(name + " - " + description[0])))
        + section("SYNOPSIS", synopsis.map(ManPagesGeneratedTest::ownLine))
        + section("DESCRIPTION", Stream.of(description).map(ManPagesGeneratedTest::roff))
        + section(
            "ARGUMENTS",
            command.positionalParameters().stream()
                .map(operand -> item(operand.paramLabel(), operand.description())))
        + section("OPTIONS", command.options().stream().map(ManPagesGeneratedTest::option))
        + section(
            "COMMANDS",
            children(command)
                .map(
                    child ->
                        item(
                            child.qualifiedName("-") + "(1)",
                            child.usageMessage().description()[0])))
        + section(
            "EXIT STATUS",
            command.usageMessage().exitCodeList().entrySet().stream()
                .map(code -> item(code.getKey(), code.getValue())))
        + section(
            "EXAMPLES",
            Stream.of(command.usageMessage().footer()).map(ManPagesGeneratedTest::ownLine))
        + section("SEE ALSO", Stream.ofNullable(command.parent()).map(any -> "anc(1)\n"));
  }

  private static String option(OptionSpec option) {
    return item(
        String.join(", ", option.names())
            + (option.arity().max() == 0 ? "" : "=" + option.paramLabel()),
        String.join(" ", option.description())
            + Variables.of(option).map(name -> " Variable: " + name + ".").orElse(""));
  }

  private static String section(String title, Stream<String> parts) {
    String body = parts.collect(Collectors.joining());
    return body.isEmpty() ? "" : ".SH " + title + "\n" + body;
  }

  private static String item(String term, String... text) {
    return ".TP\n.B " + roff(term) + roff(String.join(" ", text));
  }

  private static String ownLine(String text) {
    return roff(text) + ".br\n";
  }

  private static String roff(String text) {
    String escaped =
        text.strip()
            .replace("\\", "\\e")
            .replace("-", "\\-")
            .replace("'", "\\(aq")
            .replace("~", "\\(ti");
    return (escaped.startsWith(".") ? "\\&" : "") + escaped + "\n";
  }
}

package dev.anc.help;

import static dev.anc.help.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpPropertiesTest {
  /** Rows of a short name, a long name and a description, with a value. */
  private static final List<String> OPTION_LAYOUTS =
      List.of(
          "  -%s, --%s=<value>   %s",
          "  -%s, --%s <VALUE>\n          %s\n",
          "  -%s, --%s string   %s",
          "  -%s VALUE, --%s VALUE\n                        %s",
          " -%s,--%s <arg>   %s",
          " -%s (--%s) VAL : %s",
          "-%s --%s=VALUE    %s",
          "  -%s VALUE    --%s=VALUE    %s",
          "   --%2$s value, -%1$s value  %3$s",
          "│ --%2$s  -%1$s  TEXT  %3$s │",
          "    -%s, --%s='':\n\t%s\n");

  private static final List<String> COMMAND_LAYOUTS =
      List.of(
          "  %-14s%s",
          "  %s:   %s",
          "  %s - %s",
          "  tool %s <item>  %s",
          "  %s [options] [item]  %s",
          "  %s\n      %s\n",
          "%s [ITEM]:\n  %s",
          "│ %-14s%s │");

  private static final List<String> FRAGMENTS =
      List.of(
          "\n",
          "\n",
          "\n\n",
          "\n  ",
          "\n    ",
          " ",
          " ",
          "  ",
          "\t",
          "\b",
          "\r",
          "\u001b[",
          "\u2003",
          "│",
          "╭─",
          "-",
          "--",
          "-a",
          "--all",
          "[",
          "]",
          "<",
          ">",
          "(",
          ")",
          "{",
          "}",
          "|",
          ",",
          ", ",
          ":",
          "=",
          "...",
          ". ",
          "\"",
          "'",
          "`",
          "$ ",
          "* ",
          "+",
          " \\",
          "#",
          "tool",
          "tool ",
          "add",
          "or ",
          "FILE",
          "A_B",
          "0",
          "999",
          "Usage:",
          "Usage: tool ",
          "Usage of ",
          "Options:",
          "Commands:",
          "Arguments:",
          "Examples:",
          "Environment:",
          "Exit codes:",
          "exit status is ",
          "default",
          "one of ",
          "e.g. ",
          "COMMAND",
          "T(1)  T(1)",
          "---");

  @Property(seed = "1", tries = 3000)
  void anyTextGivesAWellFormedPage(@ForAll("scraps") String text, @ForAll boolean isSubcommand) {
    HelpPage page = isSubcommand ? page(text, "add") : page(text);
    assertThat(page.commands()).allMatch(command -> command.name().matches("[a-z][\\w:-]*"));
    assertThat(page.options())
        .flatExtracting(HelpOption::names)
        .allMatch(name -> name.matches("--?[^ -].*"));
    assertThat(page.text()).doesNotContain("\u001b", "\t", "\r", "\b");
  }

  @Property(seed = "2", tries = 200)
  void optionsAreReadBack(
      @ForAll("names") List<String> names, @ForAll("optionLayouts") String layout) {
    StringBuilder text = new StringBuilder("Usage: tool [options]\n\nOptions:\n");
    for (int i = 0; i < names.size(); i++) {
      text.append(layout.formatted((char) ('a' + i), names.get(i), "Set the thing")).append('\n');
    }
    List<HelpOption> options = page(text.toString()).options();
    assertThat(options).extracting(option -> option.name().substring(2)).isEqualTo(names);
    assertThat(options).allMatch(option -> option.names().size() == 2 && option.takesValue());
    assertThat(options).extracting(HelpOption::description).containsOnly("Set the thing");
  }

  @Property(seed = "3", tries = 200)
  void commandsAreReadBack(
      @ForAll("names") List<String> names, @ForAll("commandLayouts") String layout) {
    StringBuilder text = new StringBuilder("Usage: tool <command>\n\nCommands:\n");
    names.forEach(name -> text.append(layout.formatted(name, "Do the thing")).append('\n'));
    List<HelpCommand> commands = page(text.toString()).commands();
    assertThat(commands).extracting(HelpCommand::name).isEqualTo(names);
    assertThat(commands).extracting(HelpCommand::summary).containsOnly("Do the thing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[", "(a|", "-a, ", "a, ", "\n", "one of a, ", "A_B $C ", "  -a  x\n", "{\"a\":"})
  void aFloodIsCutAndRead(String unit) {
    String flood = unit.repeat((4 << 20) / unit.length());
    HelpPage page =
        page("Usage: tool FILE\n\nOptions:\n  --first X  Set it\n  --second X  " + flood);
    assertThat(page.option("--first")).isPresent();
    assertThat(page.text().length()).isLessThan(2 << 20);
    assertThat(page(flood).usage()).isEmpty();
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(FRAGMENTS).list().ofMaxSize(60).map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<List<String>> names() {
    return Arbitraries.strings()
        .withCharRange('a', 'z')
        .ofMinLength(2)
        .ofMaxLength(10)
        .list()
        .uniqueElements()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  @Provide
  Arbitrary<String> optionLayouts() {
    return Arbitraries.of(OPTION_LAYOUTS);
  }

  @Provide
  Arbitrary<String> commandLayouts() {
    return Arbitraries.of(COMMAND_LAYOUTS);
  }
}

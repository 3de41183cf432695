package dev.anc.help;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one help page says.
 *
 * @param text the page without escape sequences, overstrikes, tabs, carriage returns and boxes
 * @param usage each usage pattern on one line, from the tool's name on, without the "Usage:" label
 * @param description the prose that says what the tool or command does; empty if there is none
 * @param options from option tables and usage patterns, in the order printed, each once
 * @param commands the direct subcommands of this page's command
 * @param operands positional arguments; the slot that a subcommand fills is not one
 * @param examples concrete invocations, each on one line without its prompt; never usage patterns
 * @param variables every environment variable that the page names as such
 * @param exitCodes documented exit codes, with their meanings
 * @param sections the page cut at its headings; text before the first one has an empty heading
 */
public record HelpPage(
    String text,
    List<String> usage,
    String description,
    List<HelpOption> options,
    List<HelpCommand> commands,
    List<HelpOperand> operands,
    List<String> examples,
    List<HelpVariable> variables,
    Map<Integer, String> exitCodes,
    List<HelpSection> sections) {

  /** Checks compare the entries of pages with each other, so their number needs a limit. */
  static final int MAX_ENTRIES = 5000;

  public static final HelpPage EMPTY =
      new HelpPage(
          "", List.of(), "", List.of(), List.of(), List.of(), List.of(), List.of(), Map.of(),
          List.of());

  /** Keeps the first 5,000 options, commands, examples and variables. */
  public HelpPage {
    options = limited(options);
    commands = limited(commands);
    examples = limited(examples);
    variables = limited(variables);
  }

  /** Whether the text has the structure of help, unlike an error or a command's ordinary output. */
  public boolean isHelp() {
    int rows = commands.size();
    boolean hasHeading = !commands.isEmpty();
    for (HelpOption option : options) {
      rows += option.description().isEmpty() ? 0 : 1;
      hasHeading |= Topic.of(option.section()) == Topic.OPTIONS;
    }
    return rows >= 2 || hasHeading || (!usage.isEmpty() && !Complaint.matches(text));
  }

  /** The option with exactly this spelling, dashes included. */
  public Optional<HelpOption> option(String name) {
    return options.stream().filter(option -> option.names().contains(name)).findFirst();
  }

  private static <T> List<T> limited(List<T> entries) {
    return List.copyOf(entries.size() > MAX_ENTRIES ? entries.subList(0, MAX_ENTRIES) : entries);
  }
}

package dev.anc.cli;

import dev.anc.cli.commands.AgentsCommand;
import dev.anc.cli.options.Variables;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The one layout of all help pages: headings, short usage lines, and each option's variable. */
final class HelpLayout extends Help {
  HelpLayout(CommandSpec command, ColorScheme colours) {
    super(laidOut(command), colours);
  }

  @Override
  public IOptionRenderer createDefaultOptionRenderer() {
    IOptionRenderer usual = super.createDefaultOptionRenderer();
    return (option, labels, colours) -> usual.render(withVariable(option), labels, colours);
  }

  /** The guide stands apart, where an agent that skims will see it. */
  @Override
  public String commandList() {
    Map<String, Help> commands = new LinkedHashMap<>(subcommands());
    Help guide = commands.remove(AgentsCommand.NAME);
    return commandList(commands)
        + (guide == null
            ? ""
            : "\nFor AI agents:\n" + commandList(Map.of(AgentsCommand.NAME, guide)));
  }

  private static CommandSpec laidOut(CommandSpec command) {
    command
        .usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .parameterListHeading("%nArguments:%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n");
    return command;
  }

  private static OptionSpec withVariable(OptionSpec option) {
    String description = String.join(" ", option.description());
    return option.toBuilder()
        .description(
            description + Variables.of(option).map(name -> " [env: " + name + "]").orElse(""))
        .build();
  }
}

package dev.anc.cli;

import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** picocli's help, with each option's variable behind its description. */
final class HelpLayout extends Help {
  HelpLayout(CommandSpec command, ColorScheme colours) {
    super(command, colours);
  }

  @Override
  public IOptionRenderer createDefaultOptionRenderer() {
    IOptionRenderer usual = super.createDefaultOptionRenderer();
    return (option, labels, colours) -> usual.render(withVariable(option), labels, colours);
  }

  private static OptionSpec withVariable(OptionSpec option) {
    String description = String.join(" ", option.description());
    return option.toBuilder()
        .description(
            description + Variables.of(option).map(name -> " [env: " + name + "]").orElse(""))
        .build();
  }
}

package dev.anc.cli.completion;

import picocli.CommandLine.Model.CommandSpec;

/** The shells for which there is a completion script. */
public enum Dialect {
  BASH,
  ZSH,
  FISH,
  POWERSHELL,
  ELVISH;

  /** The script for anc's commands, where {@code defaultCommand} is meant if none is named. */
  public String script(CommandSpec root, String defaultCommand) {
    Grammar grammar = Grammar.of(root, defaultCommand);
    return switch (this) {
      case BASH -> BashScript.of(grammar);
      case ZSH -> ZshScript.of(grammar);
      case FISH -> FishScript.of(grammar);
      case POWERSHELL -> PowerShellScript.of(grammar);
      case ELVISH -> ElvishScript.of(grammar);
    };
  }
}

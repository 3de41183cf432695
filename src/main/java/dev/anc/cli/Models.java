package dev.anc.cli;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** picocli's models of the command line. Each command takes milliseconds of reflection to build. */
final class Models {
  private Models() {}

  static CommandLine whole() {
    return configured(new CommandLine(new AncCommand()));
  }

  /** The model of the default command alone. */
  static CommandLine auditOnly() {
    return configured(new CommandLine(new RootOptions()).addSubcommand(new CheckCommand()));
  }

  /** Whether these arguments are sure to need no more than {@link #auditOnly}. */
  static boolean isAudit(List<String> args) {
    Set<String> others = commandNames();
    others.remove(DefaultCommand.NAME);
    others.addAll(DefaultCommand.ABOUT_ANC);
    return !args.isEmpty() && Collections.disjoint(others, args);
  }

  static Set<String> commandNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Class<?> command : AncCommand.class.getAnnotation(Command.class).subcommands()) {
      names.add(command.getAnnotation(Command.class).name());
    }
    return names;
  }

  private static CommandLine configured(CommandLine model) {
    return model
        .setHelpFactory(new HelpLayout.Factory())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28);
  }
}

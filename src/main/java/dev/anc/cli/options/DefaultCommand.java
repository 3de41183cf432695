package dev.anc.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Puts {@code check} before arguments that name no command. */
public final class DefaultCommand {
  public static final String NAME = "check";
  public static final String ALIAS = "audit";
  static final Set<String> NAMES = Set.of(NAME, ALIAS);
  public static final Set<String> ABOUT_ANC =
      Set.of("-h", "--help", "-V", "--version", "--emit-spec", "--examples");

  /** All commands, for when picocli's model of them has not been built. A test holds them equal. */
  public static final List<String> COMMANDS =
      List.of(
          "check",
          "init",
          "replay",
          "interface",
          "explain",
          "list",
          "render",
          "diff",
          "badge",
          "batch",
          "examples",
          "agents",
          "schema",
          "emit",
          "skill",
          "completions");

  /** Commands that 1.0 lacked, and whose names it took for paths. */
  private static final Set<String> NEWER = Set.of("replay", "interface", "emit");

  private DefaultCommand() {}

  public static List<String> insert(List<String> args, CommandLine model) {
    CommandSpec check = Objects.requireNonNull(model.getSubcommands().get(NAME)).getCommandSpec();
    int at = 0;
    boolean aboutAnc = false;
    while (at < args.size() && args.get(at).startsWith("-") && !args.get(at).equals("--")) {
      aboutAnc |= ABOUT_ANC.contains(args.get(at));
      OptionSpec option = check.optionsMap().get(args.get(at));
      at += option != null && option.arity().min() > 0 ? 2 : 1;
    }
    if (at < args.size()
        && model.getSubcommands().containsKey(args.get(at))
        && !isAPath(args, at)) {
      // Options may stand before a command, and belong to it all the same.
      List<String> moved = new ArrayList<>(args);
      moved.add(0, moved.remove(at));
      return aboutAnc ? args : moved;
    }
    boolean onlyAboutAnc =
        aboutAnc
            && args.stream()
                .noneMatch(
                    arg ->
                        check.optionsMap().containsKey(arg)
                            && !model.getCommandSpec().optionsMap().containsKey(arg));
    return onlyAboutAnc ? args : Stream.concat(Stream.of(NAME), args.stream()).toList();
  }

  private static boolean isAPath(List<String> args, int at) {
    boolean hasOperand = at + 1 < args.size() && !args.get(at + 1).startsWith("-");
    return NEWER.contains(args.get(at))
        && !hasOperand
        && Files.exists(Path.of(args.get(at)))
        && args.stream().noneMatch(arg -> arg.startsWith("--command") || ABOUT_ANC.contains(arg));
  }
}

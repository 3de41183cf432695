package dev.anc.cli;

import dev.anc.cli.commands.ExamplesCommand;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Console;
import dev.anc.cli.options.DefaultCommand;
import dev.anc.cli.options.Invocation;
import dev.anc.cli.options.Variables;
import dev.anc.cli.options.Version;
import dev.anc.text.InputException;
import dev.anc.text.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Takes one invocation from its arguments to its exit code. */
final class Cli {

  private Cli() {}

  static int run(List<String> args, Console console) {
    ErrorPrinter errors = new ErrorPrinter(console, args);
    try {
      return dispatch(args, console);
    } catch (ParameterException e) {
      errors.usage(e);
    } catch (InputException e) {
      errors.input(e);
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      errors.internal(e);
    }
    return Action.FAILURE;
  }

  private static int dispatch(List<String> typed, Console console) {
    List<String> args = withHelpAsOption(typed);
    if (args.equals(List.of("--version"))) {
      console.print(Version.line());
      return 0;
    }
    if (!Models.isAudit(args)) {
      return parseAndRun(args, console, Models::whole);
    }
    WarmUp.start();
    return parseAndRun(args, console, Models::auditOnly);
  }

  private static int parseAndRun(List<String> args, Console console, Supplier<CommandLine> models) {
    CommandLine model = models.get();
    if (args.isEmpty()) {
      console.tell(model.getUsageMessage(Ansi.OFF).stripTrailing());
      return Action.FAILURE;
    }
    List<String> words = DefaultCommand.insert(args, model);
    ParseResult parsed = model.parseArgs(words.toArray(String[]::new));
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        console.print(last(parsed).getUsageMessage(Ansi.OFF));
        return 0;
      }
      if (command.isVersionHelpRequested()) {
        console.print(Version.line());
        return 0;
      }
    }
    RootOptions typed = parsed.commandSpec().commandLine().getCommand();
    if (typed.emitSpec) {
      console.print(Json.compact(Specification.of(last(parsed))) + "\n");
      return 0;
    }
    if (typed.examples) {
      return ExamplesCommand.print(
          last(parsed), new Invocation(console, args, typed.output, last(parsed)));
    }
    parsed = Variables.apply(words, parsed, console.env(), models);
    CommandLine chosen = last(parsed);
    if (!(chosen.getCommand() instanceof Action action)) {
      throw new ParameterException(
          chosen, "Missing command: one of " + String.join(", ", chosen.getSubcommands().keySet()));
    }
    RootOptions root = parsed.commandSpec().commandLine().getCommand();
    return action.run(new Invocation(console, args, root.output, chosen));
  }

  private static CommandLine last(ParseResult parsed) {
    List<CommandLine> commands = parsed.asCommandLineList();
    return commands.get(commands.size() - 1);
  }

  /**
   * Many parsers take {@code help COMMAND}, so it is tried often. A file of that name comes first.
   */
  private static List<String> withHelpAsOption(List<String> args) {
    boolean asksForHelp = args.indexOf("help") == 0 && !Files.exists(Path.of("help"));
    return asksForHelp ? Stream.concat(args.stream().skip(1), Stream.of("--help")).toList() : args;
  }
}

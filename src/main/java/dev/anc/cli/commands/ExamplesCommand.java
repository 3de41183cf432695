package dev.anc.cli.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.cli.options.Action;
import dev.anc.cli.options.Invocation;
import dev.anc.text.Json;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "examples",
    description = "Show the examples of every command.",
    footer = {"  anc examples", "  anc examples --json"})
public final class ExamplesCommand implements Action {
  @Override
  public int run(Invocation invocation) {
    return print(invocation.command().getCommandSpec().root().commandLine(), invocation);
  }

  /** Prints those of one command and of all below it. */
  public static int print(CommandLine command, Invocation invocation) {
    List<String> examples = of(command).distinct().toList();
    ObjectNode json = Json.object();
    examples.forEach(json.putArray("examples")::add);
    invocation.answer(String.join("\n", examples) + "\n", json);
    return 0;
  }

  /** The calls in the help of this command and of all below it. */
  public static Stream<String> of(CommandLine command) {
    Stream<String> own =
        Arrays.stream(command.getCommandSpec().usageMessage().footer())
            .map(String::strip)
            .filter(line -> line.startsWith("anc "));
    return Stream.concat(
        own, command.getSubcommands().values().stream().flatMap(ExamplesCommand::of));
  }
}

package dev.anc.explore;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.Command;
import dev.anc.material.DocumentReader;
import dev.anc.material.ShownCall;
import dev.anc.text.Lazy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The calls of each command that its help and the documents show, those of the help first. */
final class Shown {
  private final Behavior tool;
  private final Lazy<Map<Command, List<ShownCall>>> documented = new Lazy<>(this::byCommand);
  private final Map<Command, List<ShownCall>> examples = new ConcurrentHashMap<>();

  Shown(Behavior tool) {
    this.tool = tool;
  }

  List<ShownCall> inHelp(Command command) {
    return examples.computeIfAbsent(command, this::readExamples);
  }

  List<ShownCall> inDocuments(Command command) {
    return documented.get().getOrDefault(command, List.of());
  }

  private List<ShownCall> readExamples(Command command) {
    String name = command.helpRun().executable().name();
    return command
        .lineage()
        .flatMap(each -> each.page().examples().stream())
        .flatMap(line -> DocumentReader.of(name, "", "```sh\n" + line + "\n```\n").calls().stream())
        .filter(call -> isPlain(call) && tool.commands().commandOf(call.args()).equals(command))
        .toList();
  }

  private Map<Command, List<ShownCall>> byCommand() {
    return tool.material().documents().calls().stream()
        .filter(call -> call.isCurrent() && isPlain(call))
        .collect(Collectors.groupingBy(call -> tool.commands().commandOf(call.args())));
  }

  private static boolean isPlain(ShownCall call) {
    List<String> args = call.args();
    int dash = args.indexOf("-");
    boolean isATitle =
        dash >= 0
            && dash + 2 < args.size()
            && Character.isUpperCase((args.get(dash + 1) + " ").charAt(0));
    return !isATitle && Collections.disjoint(args, List.of("--help", "-h", "--version", "help"));
  }
}

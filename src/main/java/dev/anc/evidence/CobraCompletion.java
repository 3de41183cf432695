package dev.anc.evidence;

import dev.anc.help.HelpCommand;
import dev.anc.help.HelpOption;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks a tool built on cobra what it would offer in a shell, through its hidden command. */
record CobraCompletion(Prober prober) implements Informant {
  private static final String COMMAND = "__complete";

  private record Offered(String word, String description) {}

  static Optional<Informant> of(Prober prober) {
    return answers(prober.run(Probe.of(COMMAND, "")))
        ? Optional.of(new CobraCompletion(prober))
        : Optional.empty();
  }

  /** The last line is a number behind a colon, which tells the shell what else to do. */
  private static boolean answers(Run run) {
    return run.succeeded()
        && run.out().strip().lines().reduce("", (first, last) -> last).startsWith(":");
  }

  /** Each question starts the tool, so a leaf is asked only where its help lists no option. */
  @Override
  public Declaration about(Command command) {
    boolean isUnread = command.page().options().isEmpty();
    boolean mayBeAGroup =
        command.isRoot() || !command.isLeaf() || (isUnread && command.operands().isEmpty());
    Probe call = Probe.of(command.path());
    return new Declaration(
        mayBeAGroup
            ? offered(call, "")
                .filter(each -> !each.word().startsWith("-") && isACommand(each, command))
                .map(
                    each ->
                        new HelpCommand(each.word(), List.of(), each.description(), List.of(), ""))
                .toList()
            : List.of(),
        isUnread ? offered(call, "--").map(CobraCompletion::option).toList() : List.of(),
        List.of());
  }

  /** The values of an operand are offered in the same way, but mostly with no description. */
  private static boolean isACommand(Offered offered, Command parent) {
    return !offered.description().isEmpty()
        || parent.children().stream().anyMatch(child -> child.name().equals(offered.word()));
  }

  /** Cobra does not say whether it takes a value; the parser's error will. */
  private static HelpOption option(Offered offered) {
    return new HelpOption(
        List.of(offered.word()),
        HelpOption.Arity.NONE,
        "",
        false,
        offered.description(),
        List.of(),
        Optional.empty(),
        List.of(),
        false,
        "");
  }

  @Override
  public List<String> next(Probe call) {
    return offered(call, "").map(Offered::word).filter(word -> !word.startsWith("-")).toList();
  }

  private Stream<Offered> offered(Probe call, String start) {
    Run run =
        prober.run(
            call.withStdin(Probe.Stdin.NULL)
                .withArgs(
                    Stream.of(List.of(COMMAND), call.args(), List.of(start))
                        .flatMap(List::stream)
                        .toList()));
    return run.out()
        .lines()
        .filter(
            line ->
                answers(run) && line.startsWith(start) && !line.isBlank() && !line.startsWith(":"))
        .map(line -> line.split("\t", 2))
        .filter(parts -> !parts[0].isEmpty() && !parts[0].contains(" "))
        .map(parts -> new Offered(parts[0], parts.length > 1 ? parts[1] : ""));
  }
}

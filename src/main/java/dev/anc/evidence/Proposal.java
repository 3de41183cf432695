package dev.anc.evidence;

import dev.anc.target.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A scenario that the tool's help suggests.
 *
 * @param ready whether it is safe, and needs no value that a person must choose
 * @param note what help says of the command
 */
public record Proposal(
    String name, Scenario.Kind kind, List<String> args, boolean ready, String note) {
  private static final int MAX_OF_A_KIND = 5;

  /** Reads first, then an error, writes and what runs long. Only help is run for this. */
  public static List<Proposal> from(CommandTree commands) {
    List<Proposal> proposals = new ArrayList<>();
    commands.leaves(CommandRole.READ).stream()
        .sorted(Comparator.comparing(command -> !Trials.isSafeToChoose(command)))
        .limit(MAX_OF_A_KIND)
        .forEach(
            command ->
                proposals.add(
                    of(
                        command,
                        Scenario.Kind.READ,
                        command.hasPage() && Trials.isSafeToChoose(command))));
    if (proposals.isEmpty()) {
      proposals.add(
          new Proposal(
              "main use",
              Scenario.Kind.READ,
              arguments(commands.root()),
              false,
              "A call that only reads."));
    }
    List<String> failing =
        new ArrayList<>(
            proposals.get(0).args().stream().filter(arg -> !arg.startsWith("<")).toList());
    failing.add("does-not-exist");
    proposals.add(
        new Proposal(
            "missing thing", Scenario.Kind.ERROR, failing, false, "A call that must fail."));
    commands.leaves(CommandRole.WRITE).stream()
        .limit(MAX_OF_A_KIND)
        .forEach(command -> proposals.add(of(command, Scenario.Kind.WRITE, false)));
    Stream.concat(
            commands.leaves(CommandRole.SERVE).stream(), commands.leaves(CommandRole.WAIT).stream())
        .limit(MAX_OF_A_KIND)
        .forEach(command -> proposals.add(of(command, Scenario.Kind.LONG_RUNNING, false)));
    Set<String> names = new HashSet<>();
    return proposals.stream().filter(proposal -> names.add(proposal.name())).toList();
  }

  private static Proposal of(Command command, Scenario.Kind kind, boolean ready) {
    String example =
        command.page().examples().stream()
            .findFirst()
            .map(first -> " Example: " + Quote.line(first))
            .orElse("");
    return new Proposal(
        String.join(" ", command.path()),
        kind,
        arguments(command),
        ready,
        (Quote.line(command.summary()) + example).strip());
  }

  private static List<String> arguments(Command command) {
    Stream<String> options =
        command
            .ownOffers()
            .filter(offer -> offer.option().required())
            .flatMap(
                offer ->
                    offer.option().takesValue()
                        ? offer.with("<" + offer.option().valueName() + ">").stream()
                        : Stream.of(offer.option().name()));
    // A write seldom does anything without its operand, even where the parser allows that.
    boolean writes = CommandRole.WRITE.isPlayedBy(command);
    Stream<String> consent =
        command
            .offer(OptionRole.FORCE)
            .filter(offer -> CommandRole.DESTRUCTIVE.isPlayedBy(command))
            .map(offer -> offer.option().name())
            .stream();
    Stream<String> operands =
        command.operands().stream()
            .filter(
                operand ->
                    operand.required() || (writes && operand.equals(command.operands().get(0))))
            .map(operand -> "<" + operand.name() + ">");
    return Stream.of(command.path().stream(), options, consent, operands)
        .flatMap(words -> words)
        .toList();
  }
}

package dev.anc.sequence;

import dev.anc.evidence.Arguments;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Effects;
import dev.anc.evidence.Intent;
import dev.anc.evidence.Proof;
import dev.anc.help.HelpOperand;
import dev.anc.probe.Probe;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Learns which read shows which write, by planting a mark and seeing where it comes out. */
public record Links(Behavior tool) {
  private static final int MAX_FIELDS = 4;
  private static final int MAX_READS = 4;

  /** A write whose first marks come out nowhere gets no more. */
  private static final int MAX_FIELDS_IN_VAIN = 2;

  /**
   * The calls that may store what they are given. One that had nothing to change may, with a mark.
   */
  public Stream<Call> writes() {
    return known()
        .filter(
            call ->
                call.passedTheParser()
                    && !call.run().stopped()
                    && !Intent.runsAProgram(call.command())
                    && !CommandRole.DESTRUCTIVE.isPlayedBy(call.command())
                    && (call.proof() == Proof.CHANGED_FILES
                        || call.proof() == Proof.CHANGED_SERVER
                        || CommandRole.WRITE.isPlayedBy(call.command())));
  }

  /** The best call of each command, also of one that only serves those which are judged. */
  public Stream<Call> known() {
    return tool.explored().best().values().stream()
        .sorted(Comparator.comparing(call -> call.command().words()));
  }

  /** Whether some write has worked, and there is a read. */
  public boolean mayExist() {
    return writes().anyMatch(Call::worked) && known().anyMatch(Call::isRead);
  }

  /** The links of the first few places of a write. */
  public List<Link> of(Call write) {
    List<Link> links = new ArrayList<>();
    int inVain = 0;
    for (Field field : Fields.of(write).limit(MAX_FIELDS).toList()) {
      if (links.isEmpty() && inVain == MAX_FIELDS_IN_VAIN) {
        break;
      }
      at(write, field).ifPresent(links::add);
      inVain += stores(write, field) ? 1 : 0;
    }
    return links;
  }

  /** With the first read that shows it. */
  public Optional<Link> at(Call write, Field field) {
    return all(write, field).findFirst();
  }

  /** With each read that shows it. */
  public Stream<Link> all(Call write, Field field) {
    Stream<Supplier<Optional<Read>>> reads =
        Stream.concat(
            readsNear(write.command())
                .map(read -> () -> Optional.of(Read.of(tool, read).askingFor(write))),
            Stream.of(() -> itself(write, field)));
    return reads
        .map(Supplier::get)
        .flatMap(Optional::stream)
        .map(read -> new Link(tool, write, write.probe(), field, read))
        .filter(link -> link.shows(Marks.FIRST).isPresent());
  }

  /**
   * A command may write with its last operand and read without it, as {@code tag NAME} and {@code
   * tag} do.
   */
  private Optional<Read> itself(Call write, Field field) {
    List<String> args = write.probe().args();
    if (!(field instanceof Field.Operand operand)
        || operand.fromTheEnd() != 1
        || write.command().operands().stream().filter(HelpOperand::required).count()
            >= Arguments.of(write).operands().size()) {
      return Optional.empty();
    }
    Probe bare = write.probe().withArgs(args.subList(0, args.size() - 1));
    return Step.of(tool, write.probe())
        .map(step -> tool.run(step.then(bare)))
        .filter(
            run ->
                run.succeeded()
                    && Effects.lasting(run).isEmpty()
                    && Effects.mutations(run).isEmpty())
        .map(run -> new Read(write.with(run), bare));
  }

  /** The same link through each read that shows it. */
  public Stream<Link> alike(Link link) {
    return all(link.write(), link.field()).map(other -> link.through(other.read()));
  }

  /** The first link of a write near this command that makes a record of its own with each mark. */
  public Optional<Link> makerFor(Command command) {
    return makersFor(command).findFirst();
  }

  /** The same through this very read. */
  public Optional<Link> makerFor(Read read) {
    return makersFor(read.command())
        .map(link -> link.through(read))
        .filter(Links::makesRecords)
        .findFirst();
  }

  private Stream<Link> makersFor(Command command) {
    return nearest(
            writes().filter(write -> write.worked() && !write.command().equals(command)), command)
        .limit(MAX_READS)
        .flatMap(write -> Fields.of(write).limit(1).flatMap(field -> at(write, field).stream()))
        .filter(Links::makesRecords);
  }

  private static boolean makesRecords(Link link) {
    return link.showsAll(List.of(Marks.FIRST, Marks.SECOND)).isPresent();
  }

  private boolean stores(Call write, Field field) {
    return Step.of(tool, field.set(write.probe(), Marks.FIRST))
        .filter(Step::changedSomething)
        .isPresent();
  }

  /** Those that are likeliest to show what the command does. */
  public Stream<Call> readsNear(Command command) {
    Stream<Call> reads =
        known()
            .filter(
                call ->
                    call.isRead()
                        && !call.trial().isDocumentation()
                        && !call.command().equals(command))
            .sorted(
                Comparator.comparing((Call call) -> call.proof() != Proof.SHOWED_DATA)
                    .thenComparing(call -> !CommandRole.LIST.isPlayedBy(call.command()))
                    .thenComparing(call -> !CommandRole.READ.isPlayedBy(call.command())));
    return nearest(reads, command).limit(MAX_READS);
  }

  private static Stream<Call> nearest(Stream<Call> calls, Command command) {
    Set<String> nouns = nouns(command);
    return calls.sorted(
        Comparator.comparing(
                (Call call) -> -nouns(call.command()).stream().filter(nouns::contains).count())
            .thenComparing(call -> Math.abs(call.command().path().size() - command.path().size())));
  }

  private static Set<String> nouns(Command command) {
    return Words.of(command.words()).stream()
        .filter(word -> !CommandRole.isWriteVerb(word) && !CommandRole.soundsReadOnly(word))
        .map(word -> word.endsWith("s") ? word.substring(0, word.length() - 1) : word)
        .collect(Collectors.toSet());
  }
}

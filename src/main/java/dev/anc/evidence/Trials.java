package dev.anc.evidence;

import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.probe.Isolation;
import dev.anc.probe.Probe;
import dev.anc.target.Config;
import dev.anc.target.Scenario;
import dev.anc.text.Internal;
import dev.anc.text.Lazy;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The commands that do real work and may be run. */
public final class Trials {
  private static final int MAX_CHOSEN = 8;

  /** Names that read something and seldom need to be told what. */
  private static final Set<String> SAFE_TO_CHOOSE =
      Words.set("list ls status version show info whoami stats history log");

  private final Prober prober;
  private final List<Scenario> scenarios;
  private final Supplier<CommandTree> commands;
  private final Config.Explore scope;
  private final Supplier<Exploration> explored;
  private final Lazy<List<TrialRun>> reads = new Lazy<>(this::runReads);

  Trials(
      Prober prober,
      List<Scenario> scenarios,
      Supplier<CommandTree> commands,
      Config.Explore scope,
      Supplier<Exploration> explored) {
    this.prober = prober;
    this.scope = scope;
    this.explored = explored;
    // Without a stand-in server, one that counts on its private network would reach the real
    // server.
    this.scenarios =
        scenarios.stream()
            .filter(
                each ->
                    prober.hasStandIn()
                        || !each.privateNetwork()
                        || (each.namesBackend() && !prober.sandboxed()))
            .toList();
    this.commands = commands;
  }

  /** The declared scenarios of these kinds. */
  public List<Trial> declared(Scenario.Kind... kinds) {
    return scenarios.stream()
        .filter(scenario -> List.of(kinds).contains(scenario.kind()))
        .map(
            scenario -> Scenarios.trial(scenario, commands.get(), prober, UnaryOperator.identity()))
        .toList();
  }

  /** Those scenarios, each run as it is declared. */
  public List<TrialRun> runs(Scenario.Kind... kinds) {
    return run(declared(kinds), probe -> probe);
  }

  /** Runs a scenario that is not in the config, with its set-up made anew. */
  @Internal
  public Run runAnew(Scenario scenario) {
    return prober.run(Scenarios.trial(scenario, commands.get(), prober, Probe::again).probe());
  }

  /** Whether some scenario calls this command. */
  @Internal
  public boolean isDeclared(Command command) {
    return scenarios.stream()
        .anyMatch(each -> commands.get().commandOf(each.args()).equals(command));
  }

  boolean declares(Run run) {
    return scenarios.stream().anyMatch(each -> each.args().equals(run.probe().args()));
  }

  /** The call as a trial, with its scenario if it has one. */
  @Internal
  public Trial of(Call call) {
    Scenario declared =
        scenarios.stream()
            .filter(
                each -> call.aim() == Call.Aim.DECLARED && each.args().equals(call.probe().args()))
            .findFirst()
            .orElse(null);
    return new Trial(declared, call.command(), call.probe());
  }

  /** What exploring has shown of a call holds for its other runs too. */
  Call call(TrialRun each) {
    Trial trial = each.trial();
    Call alone =
        new Call(
            trial.command(), each.run(), trial.isDeclared() ? Call.Aim.DECLARED : Call.Aim.WORK);
    return trial.isDeclared()
        ? alone
        : explored.get().calls().stream()
            .filter(call -> call.aim() == Call.Aim.WORK && call.probe().equals(trial.probe()))
            .findFirst()
            .map(call -> call.with(each.run()))
            .orElse(alone);
  }

  /** The write scenarios, and the calls of write commands that exploring made work. */
  @Internal
  public List<TrialRun> writes() {
    Stream<TrialRun> found =
        explored
            .get()
            .working()
            .filter(
                call ->
                    !call.isRead()
                        && !Intent.runsAProgram(call.command())
                        && (CommandRole.WRITE.isPlayedBy(call.command())
                            || !Effects.lasting(call.run()).isEmpty()
                            || !Effects.mutations(call.run()).isEmpty()))
            .map(call -> new TrialRun(call.trial(), call.run()));
    return Stream.concat(runs(Scenario.Kind.WRITE).stream(), found).toList();
  }

  /** The read scenarios, and the read-only commands of anc's choosing that succeeded. */
  public List<TrialRun> reads() {
    return reads.get();
  }

  /** The read-only calls that exit 0. Only these say something about success. */
  public List<TrialRun> goodReads() {
    return reads().stream().filter(read -> read.run().succeeded()).toList();
  }

  /** The calls that read or write that exit 0. */
  public List<TrialRun> work() {
    return Stream.concat(reads().stream(), runs(Scenario.Kind.WRITE).stream())
        .filter(each -> each.run().succeeded())
        .toList();
  }

  /** The trial under the dry-run option of its command; empty if help shows none. */
  public Optional<Run> dryRun(Trial trial) {
    return trial
        .command()
        .offer(OptionRole.DRY_RUN)
        .map(
            offer -> {
              HelpOption option = offer.option();
              String value =
                  option.choices().stream()
                      .filter(choice -> !choice.matches("none|false|off|no"))
                      .findFirst()
                      .orElse("true");
              return runWith(trial, offer, offer.on(value));
            });
  }

  /** In the sandbox: a call of each command that is named as a read, with made-up operands. */
  public List<Trial> guessed() {
    return commands
        .get()
        .subcommands()
        .filter(
            command ->
                prober.sandboxed()
                    && scope.allows(command.path())
                    && command.isLeaf()
                    && CommandRole.soundsReadOnly(command.name())
                    && CommandRole.READ.isPlayedBy(command)
                    && !CommandRole.soundsDestructive(command.path()))
        .map(
            command ->
                new Trial(
                    null,
                    command,
                    Probe.of(command.path())
                        .plus(
                            command.operands().stream()
                                .filter(HelpOperand::required)
                                .map(operand -> "example")
                                .toList())))
        .toList();
  }

  /** Runs trials in parallel, each changed in the same way. */
  public List<TrialRun> run(List<Trial> trials, UnaryOperator<Probe> change) {
    List<Run> runs =
        prober.runAll(trials.stream().map(trial -> change.apply(trial.probe())).toList());
    return IntStream.range(0, trials.size())
        .mapToObj(i -> new TrialRun(trials.get(i), runs.get(i)))
        .toList();
  }

  /**
   * Runs a trial with one more option. Some parsers take an option only behind the command whose
   * page shows it, so it is put there if it fails at the end.
   */
  public Run runWith(Trial trial, Offer offer, List<String> words) {
    Run atTheEnd = prober.run(trial.probe().plus(words));
    if (atTheEnd.succeeded() || offer.command().equals(trial.command())) {
      return atTheEnd;
    }
    if (!trial.isDeclared() && !atTheEnd.diagnosis().isBadUsage()) {
      return atTheEnd;
    }
    Run inPlace = prober.run(offer.placedIn(trial.probe(), words));
    return inPlace.succeeded() || atTheEnd.message().contains(offer.option().name())
        ? inPlace
        : atTheEnd;
  }

  /** What would give a check a read-only call to judge. */
  public String howToGetReads() {
    Optional<TrialRun> broken =
        reads().stream().filter(read -> !read.run().succeeded()).findFirst();
    if (broken.isPresent()) {
      return "the read scenario " + broken.get().run().summary() + "; make it succeed";
    }
    return "declare a `read` scenario in .anc.toml"
        + (prober.sandboxed() ? "" : ", or let anc choose one: " + Isolation.HOW_TO_GET_A_SANDBOX);
  }

  private List<TrialRun> runReads() {
    List<Trial> trials = new ArrayList<>(declared(Scenario.Kind.READ));
    if (prober.sandboxed()) {
      Set<Command> taken =
          declared(Scenario.Kind.values()).stream().map(Trial::command).collect(Collectors.toSet());
      commands
          .get()
          .subcommands()
          .filter(command -> isSafeToChoose(command) && !taken.contains(command))
          .filter(command -> scope.allows(command.path()) && scope.selects(command.path()))
          .limit(MAX_CHOSEN)
          .forEach(command -> trials.add(new Trial(null, command, Probe.of(command.path()))));
    }
    List<TrialRun> quick =
        run(trials, probe -> probe).stream()
            .filter(read -> read.trial().isDeclared() || call(read).completed())
            .toList();
    Stream<TrialRun> found =
        explored
            .get()
            .completing()
            .filter(Call::isRead)
            .filter(
                call -> quick.stream().noneMatch(read -> read.run().probe().equals(call.probe())))
            .map(call -> new TrialRun(call.trial(), call.run()));
    return Stream.concat(quick.stream(), found).toList();
  }

  static boolean isSafeToChoose(Command command) {
    return command.isLeaf()
        && command.needsNoArguments()
        && CommandRole.soundsReadOnly(command.name())
        && SAFE_TO_CHOOSE.contains(Words.of(command.name()).get(0))
        && CommandRole.READ.isPlayedBy(command)
        && command.path().stream().noneMatch(CommandRole::isWriteVerb)
        && !CommandRole.soundsDestructive(command.path());
  }
}

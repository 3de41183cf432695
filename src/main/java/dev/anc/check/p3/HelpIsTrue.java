package dev.anc.check.p3;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.CommandTree;
import dev.anc.evidence.Example;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Intent;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.help.HelpOption;
import dev.anc.probe.Probe;
import dev.anc.text.Futures;
import dev.anc.text.Parts;
import dev.anc.text.Spread;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

final class HelpIsTrue extends ExploringCheck {
  /** Beyond this many, an example that uses only listed options is tried by sample. */
  private static final int TRIED_ANYWAY = 40;

  /** Behind a word of prose. Behind any other word it belongs to the call of some program. */
  private static final Pattern MENTION =
      Words.prose(
          "(?:^|[.,;(] ?|\\b(?:with|without|to|and|or|use|using|see|the|requires?|needs?|implies|unless|if|when|of|by|overrides?|than|for|from|also|via) )[`'\"]?(--[a-z][a-z0-9]*(?:-[a-z0-9]+)*)(?![\\w*-])");

  /** An option of another program, or one that is said to be gone. */
  private static final Pattern OF_ELSEWHERE =
      Words.prose(
          "\\b(?:pass\\w*|forward\\w*|equivalent|like|similar|same as|deprecated|former\\w*|replac\\w+|removed|e\\.g|example|such as|underlying|args|arguments|flags)\\b|\\w's --|[`'\"(]\\w[\\w -]* --");

  HelpIsTrue() {
    super(
        Rule.should("p3-help-is-true", "What help shows is accepted")
            .why(
                "An agent copies examples and options from the help. One that is rejected costs a try, and its trust in the rest.")
            .how(
                "Runs the examples in help, and gives each command the options that its descriptions mention but its help does not list. The parser may reject none.")
            .blindSpot(
                "Examples with placeholders or shell syntax. One that fails for want of its files or its server is no fault. Of more than 40 examples that use only listed options, a sample is run.")
            .fix("Correct the example, and run the examples of the help in a test."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    CommandTree tree = tool.commands();
    Map<Boolean, List<Example>> examples =
        tree.all()
            .filter(tool::judges)
            .flatMap(command -> Example.on(command).stream())
            .filter(
                example ->
                    tool.scope().allows(tree.commandOf(example.args()).path())
                        && !Intent.runsAProgram(tree.commandOf(example.args())))
            .collect(
                Collectors.partitioningBy(
                    example -> usesUnlisted(example, tree.commandOf(example.args()))));
    List<Example> tried =
        Stream.concat(
                examples.getOrDefault(true, List.of()).stream(),
                Spread.of(examples.getOrDefault(false, List.of()), TRIED_ANYWAY).stream())
            .toList();
    Stream<Call> calls =
        Futures.each(tried, example -> call(tool, example)).stream().flatMap(Optional::stream);
    Set<String> listed =
        tree.offers().flatMap(offer -> offer.option().names().stream()).collect(Collectors.toSet());
    return Survey.of(tool, calls, call -> example(tool, call))
        .and(Survey.of(tool, explored.ending(), call -> mentions(tool, call, listed)))
        .outcome(
            "the parser accepts",
            () -> Outcome.notApplicable("help has no example that can be run as it stands"));
  }

  private static boolean usesUnlisted(Example example, Command command) {
    return !command.isLeaf()
        || example.args().stream()
            .anyMatch(
                arg ->
                    arg.matches("--?\\p{L}.*") && command.offer(Parts.before(arg, "=")).isEmpty());
  }

  /** With the variables that let its command run, since a tool may ask for those first. */
  private static Optional<Call> call(Behavior tool, Example example) {
    Call best = tool.explored().best().get(tool.commands().commandOf(example.args()));
    try {
      return Optional.of(
          new Call(
              example.page(),
              tool.run(
                  Probe.of(example.args()).withEnv(best == null ? Map.of() : best.probe().env())),
              Call.Aim.WORK));
    } catch (MissingEvidence cutOff) {
      return Optional.empty();
    }
  }

  /**
   * An unknown command on the page of a leaf may be an alias or a plug-in that the example sets up.
   */
  private static Judgement example(Behavior tool, Call call) {
    Run run = call.run();
    boolean isOfItsPage = tool.calls().commandOf(run).lineage().anyMatch(call.command()::equals);
    Diagnosis diagnosis = run.diagnosis();
    if (!diagnosis.isBadUsage()
        || diagnosis.needs().stream().limit(1).noneMatch(Need.Syntax.class::isInstance)) {
      return Judgement.held(run);
    }
    return diagnosis.has(Need.Terminal.class)
            || (!isOfItsPage && diagnosis.has(Need.UnknownCommand.class))
        ? Judgement.NOTHING
        : Fault.breaks(
            "example",
            run,
            "is an example in the help, and is rejected: " + Quote.of(diagnosis.message()),
            Repro.Show.EXIT_CODE);
  }

  private static Judgement mentions(Behavior tool, Call call, Set<String> listed) {
    List<String> unlisted =
        call.command().particularOptions().stream()
            .map(HelpOption::description)
            .filter(OF_ELSEWHERE.asPredicate().negate())
            .flatMap(
                description -> MENTION.matcher(description).results().map(found -> found.group(1)))
            .filter(name -> !listed.contains(name) && !Intent.passesArgumentsOn(call.command()))
            .distinct()
            .toList();
    Judgement judgement = Judgement.NOTHING;
    for (String name : unlisted) {
      Run run = tool.run(call.probe().plus(name));
      if (run.diagnosis().refuses(name)) {
        return Fault.breaks(
                "mention",
                run,
                "refuses an option that a description mentions: "
                    + Quote.of(run.diagnosis().message()),
                Repro.Show.EXIT_CODE)
            .fix("Correct the description, so that it names an option that the command has.");
      }
      judgement = Judgement.held(run);
    }
    return judgement;
  }
}

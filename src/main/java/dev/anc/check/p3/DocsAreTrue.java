package dev.anc.check.p3;

import dev.anc.check.ExploringCheck;
import dev.anc.check.Fault;
import dev.anc.check.Judgement;
import dev.anc.check.Location;
import dev.anc.check.Outcome;
import dev.anc.check.Rule;
import dev.anc.check.Survey;
import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.Need;
import dev.anc.evidence.Behavior;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Exploration;
import dev.anc.evidence.Intent;
import dev.anc.evidence.MissingEvidence;
import dev.anc.evidence.Quote;
import dev.anc.evidence.Repro;
import dev.anc.evidence.Run;
import dev.anc.material.Place;
import dev.anc.material.ShownCall;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.text.Futures;
import dev.anc.text.Printable;
import dev.anc.text.Spread;
import dev.anc.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class DocsAreTrue extends ExploringCheck {
  private static final int MAX_IN_DOUBT = 60;
  private static final int SAMPLE = 6;

  /**
   * @param guide the one that shows the call; null for a document of the project or the package
   */
  private record Claim(DocumentedCall call, Guides.@Nullable Guide guide) {
    Command owner() {
      return guide == null ? call.command() : guide.writer().command();
    }

    /** Lines that are wrong in the same way have the same one. */
    String kind() {
      String path = guide == null ? "" : "guide " + call.command().words() + " ";
      String name =
          (call.doubtsACommand() ? "command " : "option ")
              + call.word()
                  .substring(
                      call.word().startsWith("--") ? 2 : call.word().startsWith("-") ? 1 : 0);
      return String.join("-", (path + name).replace(':', ' ').strip().split(" +", -1));
    }
  }

  DocsAreTrue() {
    super(
        Rule.should("p3-docs-are-true", "What the documents show is accepted")
            .why(
                "An agent copies calls from the README, AGENTS.md and other guides. One that names no real command or option costs a try, and its trust in the rest.")
            .how(
                "Reads the tool's calls in its documents, and in the Markdown that its commands write or print. Runs those with a command or option that the help does not list, and a sample of the rest. The parser must know each name, and reject a made-up one.")
            .blindSpot(
                "Changelogs, plans, and calls that are shown as old, wrong or needing a plug-in. Commands that hand their arguments on. Wrong values and operands. More than 60 unlisted names.")
            .fix("Correct the line, and run the calls of the documents in a test."));
  }

  @Override
  protected Outcome judge(Behavior tool, Exploration explored) {
    List<Claim> claims =
        Stream.concat(
                claims(tool, tool.material().documents().calls(), null),
                Guides.of(tool, explored).stream()
                    .flatMap(guide -> claims(tool, guide.calls(), guide)))
            .toList();
    if (claims.isEmpty()) {
      return Outcome.notApplicable("no document shows a call of the tool that can be tried");
    }
    List<Claim> inDoubt = oneOfEach(claims.stream().filter(claim -> claim.call().isInDoubt()));
    List<Claim> listed =
        oneOfEach(
            claims.stream()
                .filter(
                    claim -> !claim.call().isInDoubt() && endsByItself(claim.call().command())));
    List<Claim> tried =
        Stream.concat(inDoubt.stream().limit(MAX_IN_DOUBT), Spread.of(listed, SAMPLE).stream())
            .toList();
    Survey survey =
        Futures.each(tried, claim -> survey(tool, claim)).stream()
            .flatMap(Optional::stream)
            .reduce(Survey.of(tool, Stream.of()), Survey::and);
    if (survey.held().isEmpty() && survey.miss().isEmpty()) {
      return Outcome.unverified(
          "the parser rejected no made-up name in the calls of the documents, so a wrong one would not show; make it reject unknown names");
    }
    // A command whose calls are all in its help has been judged too.
    tool.reach()
        .note(
            tool.commands().all().filter(tool::judges).toList(),
            inDoubt.stream().skip(MAX_IN_DOUBT).map(Claim::owner).toList());
    return survey
        .miss()
        .orElseGet(
            () ->
                Outcome.observed(
                    "of "
                        + Quote.count(
                            claims.stream().map(claim -> claim.call().shown()).distinct().count(),
                            "call")
                        + " in the documents, "
                        + survey.held().size()
                        + " ran, and the parser knows their commands and options: "
                        + Run.commands(survey.held())));
  }

  private static Stream<Claim> claims(
      Behavior tool, List<ShownCall> shown, Guides.@Nullable Guide guide) {
    List<DocumentedCall> calls =
        shown.stream()
            .filter(ShownCall::isCurrent)
            .flatMap(each -> DocumentedCall.of(each, tool.commands()).stream())
            .toList();
    Set<Command> handingOn =
        calls.stream()
            .map(DocumentedCall::command)
            .distinct()
            .filter(command -> command.isLeaf() && Intent.passesArgumentsOn(command))
            .collect(Collectors.toSet());
    return calls.stream()
        .filter(call -> !handingOn.contains(call.command()) && isAllowed(tool, call))
        .map(call -> new Claim(call, guide))
        .filter(claim -> tool.judges(claim.owner()));
  }

  /** A name that help does not list may be another one for a command that is excluded. */
  private static boolean isAllowed(Behavior tool, DocumentedCall call) {
    Command command = call.command();
    Stream<List<String>> paths =
        Stream.of(command, tool.commands().commandOf(call.args())).map(Command::path);
    Stream<List<String>> unlisted =
        call.doubtsACommand()
            ? Stream.concat(
                command.children().stream().map(Command::path),
                Stream.of(Stream.concat(command.path().stream(), Stream.of(call.word())).toList()))
            : Stream.of();
    return Stream.concat(paths, unlisted).allMatch(tool.scope()::allows);
  }

  private static boolean endsByItself(Command command) {
    return !Intent.saysItGoesOn(command) && !Intent.isInteractive(command);
  }

  private static List<Claim> oneOfEach(Stream<Claim> claims) {
    Map<String, Claim> first = new LinkedHashMap<>();
    claims.forEach(
        claim ->
            first.putIfAbsent(
                claim.owner().words()
                    + ":"
                    + claim.kind()
                    + (claim.call().isInDoubt() ? "" : claim.call().args()),
                claim));
    return List.copyOf(first.values());
  }

  /**
   * The control goes first, so that a word which the tool would start as a program is never given.
   */
  private static Optional<Survey> survey(Behavior tool, Claim claim) {
    DocumentedCall call = claim.call();
    Probe probe = Probe.of(call.args()).withEnv(variables(tool, call));
    try {
      Run control = tool.run(probe.withArgs(call.control()));
      if (!rejects(control, call, Behavior.MADE_UP_OPTION)) {
        return Optional.empty();
      }
      Call made = new Call(claim.owner(), tool.run(probe), Call.Aim.WORK);
      return Optional.of(
          Survey.of(
              tool,
              Stream.of(made),
              each ->
                  judge(claim, each.run()) instanceof Fault && mayBeAPlugIn(tool, call, probe)
                      ? Judgement.NOTHING
                      : judge(claim, each.run())));
    } catch (MissingEvidence cutOff) {
      return Optional.empty();
    }
  }

  /** It looks for a program of that name, which the document's reader may have. */
  private static boolean mayBeAPlugIn(Behavior tool, DocumentedCall call, Probe probe) {
    return call.doubtsACommand()
        && tool.whyNoTracing().isEmpty()
        && tool.run(probe.with(Surroundings.Trait.TRACED)).seen().traces().absentPrograms().stream()
            .anyMatch(name -> name.endsWith("-" + call.word()));
  }

  /** Those that let its command run, and those of the tool's own that may turn a feature on. */
  private static Map<String, String> variables(Behavior tool, DocumentedCall call) {
    Map<String, String> env = new TreeMap<>(call.shown().env());
    env.keySet().removeIf(name -> !Words.kebab(name).startsWith(Words.kebab(tool.name()) + "-"));
    env.replaceAll((name, value) -> DocumentedArgs.value(value));
    Call best = tool.explored().best().get(call.command());
    if (best != null && !best.probe().namesBackend()) {
      env.putAll(best.probe().env());
    }
    return env;
  }

  private static boolean rejects(Run run, DocumentedCall call, String option) {
    Diagnosis diagnosis = run.diagnosis();
    return call.doubtsACommand()
        ? diagnosis.isBadUsage() && diagnosis.has(Need.UnknownCommand.class)
        : diagnosis.refuses(option);
  }

  private static Judgement judge(Claim claim, Run run) {
    DocumentedCall call = claim.call();
    if (!call.isInDoubt() || !rejects(run, call, call.word())) {
      Diagnosis diagnosis = run.diagnosis();
      return Judgement.heldIf(
          !diagnosis.has(Need.UnknownOption.class) && !diagnosis.has(Need.UnknownCommand.class),
          run);
    }
    Place place = call.shown().place();
    Guides.Guide guide = claim.guide();
    boolean isPrinted = guide != null && guide.file().isEmpty();
    String where =
        guide == null
            ? Printable.line(place.shown())
            : isPrinted
                ? "line " + place.line() + " of what " + guide.writer().run().command() + " prints"
                : Printable.line(place.shown())
                    + ", which "
                    + guide.writer().run().command()
                    + " writes";
    return Fault.breaks(
            claim.kind(),
            run,
            "follows " + where + ", and is rejected: " + Quote.of(run.diagnosis().message()),
            Repro.Show.EXIT_CODE)
        .at(isPrinted ? null : new Location(place.path(), place.line(), 1, place.text()));
  }
}

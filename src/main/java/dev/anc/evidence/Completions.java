package dev.anc.evidence;

import dev.anc.help.HelpOption;
import dev.anc.probe.Probe;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The way in which help offers shell completions.
 *
 * @param spelledOut whether help lists bash as a value, so that one of the ways is no guess
 */
public record Completions(String shown, List<Probe> ways, boolean spelledOut) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?:(?:gen|generate|print|show|shell|bash|zsh|fish|setup)-?)*(?:auto-?)?(?:completions?|complete)(?:-(?:script|bash|zsh|fish|shell))*");

  private static final Pattern SUMMARY =
      Words.prose(
          "\\b(?:shell|bash|zsh|fish|tab)\\b[^.]{0,30}completions?\\b|completion (?:scripts?|files?)\\b|completions? for\\b");

  private static final Pattern INSTALLS = Pattern.compile("(?:un)?install");

  private static final Pattern SCRIPT =
      Pattern.compile(
          "(?m)\\bcomplete +-\\w|#compdef|\\bcompdef |\\b_arguments\\b|COMPREPLY|\\bcompgen |\\bcompctl |Register-ArgumentCompleter");

  /** The first offer on any page, with the calls that may print a script. */
  public static Optional<Completions> offeredBy(CommandTree commands) {
    Optional<Completions> command =
        commands
            .subcommands()
            .filter(Completions::isAboutCompletions)
            .min(Comparator.comparing(each -> !isNamed(each.name())))
            .map(Completions::of);
    return command.or(
        () ->
            commands
                .offers()
                .filter(offer -> isAboutCompletions(offer.option()))
                .min(Comparator.comparing(offer -> installs(offer.option().name())))
                .map(Completions::of));
  }

  /** A run that prints a script in a way that the tool's parser builds in and help leaves out. */
  public static Optional<Run> unlisted(Behavior tool) {
    String variable =
        "_" + String.join("_", Words.of(tool.name())).toUpperCase(Locale.ROOT) + "_COMPLETE";
    Stream<Probe> byVariable =
        tool
            .framework()
            .filter(Framework.CLICK::equals)
            .map(click -> Probe.of().withEnv(variable, "bash_source"))
            .stream();
    Stream<Probe> byCommand =
        Stream.of("completion", "completions")
            .filter(name -> tool.sandboxed() && tool.commands().hasSubcommands())
            .map(name -> Probe.of(name, "bash"));
    return Stream.concat(byVariable, byCommand)
        .map(tool::run)
        .filter(Completions::isScript)
        .findFirst();
  }

  public static boolean isScript(Run run) {
    return run.succeeded() && SCRIPT.matcher(run.out()).find();
  }

  /** Tries each call until one prints a script. Only the sandbox makes that safe. */
  public List<Run> attempts(Behavior tool) {
    List<Run> runs = new ArrayList<>();
    for (Probe way : tool.sandboxed() ? ways : List.<Probe>of()) {
      runs.add(tool.run(way));
      if (isScript(runs.get(runs.size() - 1))) {
        break;
      }
    }
    return runs;
  }

  /** A bare "complete" is more often a task that gets done. */
  private static boolean isNamed(String name) {
    return NAME.matcher(Words.kebab(name)).matches() && !Words.kebab(name).equals("complete");
  }

  private static boolean isAboutCompletions(Command command) {
    String summary = command.summary();
    return SUMMARY.matcher(summary).find()
        || (isNamed(command.name())
            && !Words.prose("\\b(?:chat|model|prompt|llm)\\b").matcher(summary).find());
  }

  private static boolean isAboutCompletions(HelpOption option) {
    return option.names().stream().anyMatch(Completions::isNamed)
        || (Words.mayHold(option.description(), "completion")
            && SUMMARY.matcher(Printable.cut(option.description(), 400)).find());
  }

  private static boolean installs(String name) {
    return Words.of(name).stream().anyMatch(INSTALLS.asMatchPredicate());
  }

  private static Completions of(Command command) {
    Probe bare = Probe.of(command.path());
    Stream<Probe> byOption =
        command
            .ownOffers()
            .filter(offer -> offer.option().names().contains("--shell"))
            .map(offer -> bare.plus(offer.with("bash")));
    boolean safe = isNamed(command.name()) && !CommandRole.WRITE.isPlayedBy(command);
    return new Completions(
        command.shown(),
        safe ? Stream.concat(byOption, Stream.of(bare.plus("bash"), bare)).toList() : List.of(),
        command.operands().size() == 1
            && command.operands().get(0).choices().contains("bash")
            && command.page().options().stream().noneMatch(HelpOption::required));
  }

  private static Completions of(Offer offer) {
    HelpOption option = offer.option();
    if (!offer.command().isRoot() || installs(option.name()) || !isNamed(option.name())) {
      return new Completions(offer.shown(), List.of(), false);
    }
    return new Completions(
        offer.shown(),
        List.of(Probe.of(option.takesValue() ? offer.with("bash") : List.of(option.name()))),
        option.choices().contains("bash"));
  }
}

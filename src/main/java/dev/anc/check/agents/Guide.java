package dev.anc.check.agents;

import dev.anc.evidence.Behavior;
import dev.anc.evidence.CommandRole;
import dev.anc.evidence.Run;
import dev.anc.help.HelpCommand;
import dev.anc.probe.Probe;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The runs of {@code TOOL agents} that the checks share. */
record Guide(Behavior tool) {
  static final String COMMAND = "agents";
  static final String MADE_UP_TOPIC = Behavior.MADE_UP + "-topic";
  static final List<String> CORE_TOPICS = List.of("concepts", "workflows", "pitfalls");

  private static final int MAX_TOPICS = 100;
  private static final Pattern AVAILABLE = Pattern.compile("(?i)\\bavailable(?: topics)?: *(.*)");
  private static final Pattern TOPIC = Pattern.compile("[A-Za-z][\\w-]{0,79}+");

  /** What stands before and behind the topic in a list item such as "tool agents NAME: summary". */
  private static final Pattern BEFORE_TOPIC = Pattern.compile("(?m)^.*\\b" + COMMAND + " ");

  private static final Pattern BEHIND_TOPIC = Pattern.compile("(?s)(?::|(?<! ) ++[—–-] ).*");

  Run orientation() {
    return tool.run(Probe.of(COMMAND));
  }

  Run unknownTopic() {
    return topic(MADE_UP_TOPIC);
  }

  Run topic(String name) {
    return tool.run(Probe.of(COMMAND, name));
  }

  /** Whether the command is there: listed, or answering with something of its own. */
  boolean exists() {
    return row(tool).isPresent()
        || (orientation().succeeded()
            && !orientation().out().isBlank()
            && !orientation().out().equals(tool.help().out())
            && !tool.run(Probe.of(Behavior.MADE_UP_OPTION)).out().equals(orientation().out()));
  }

  /** The command's row in the top help. */
  static Optional<HelpCommand> row(Behavior tool) {
    return tool.topPage().commands().stream()
        .filter(command -> command.name().equals(COMMAND))
        .findFirst();
  }

  /** The topics that the error for an unknown one lists. */
  List<String> available() {
    Matcher list = AVAILABLE.matcher(unknownTopic().text());
    return list.find()
        ? Pattern.compile("[,\\s]+")
            .splitAsStream(list.group(1).replaceFirst("\\.\\s*$", ""))
            .filter(TOPIC.asMatchPredicate())
            .limit(MAX_TOPICS)
            .toList()
        : List.of();
  }

  /** Words that may be topics: those that open the orientation's list items, and the usual ones. */
  List<String> candidates() {
    Stream<String> listed =
        new Page(orientation().out())
            .itemOpenings().stream()
                .map(opening -> BEFORE_TOPIC.matcher(opening).replaceFirst(""))
                .map(rest -> BEHIND_TOPIC.matcher(rest).replaceFirst(""));
    return Stream.of(
            listed, CORE_TOPICS.stream(), tool.topPage().commands().stream().map(HelpCommand::name))
        .flatMap(words -> words)
        .filter(TOPIC.asMatchPredicate())
        .filter(
            word ->
                !word.equals("help")
                    && (tool.sandboxed() || !CommandRole.soundsDestructive(List.of(word))))
        .distinct()
        .limit(MAX_TOPICS)
        .toList();
  }

  /** Those of the names that give a page of their own. */
  List<String> working(List<String> names) {
    List<Run> runs = tool.runAll(names.stream().map(name -> Probe.of(COMMAND, name)));
    return IntStream.range(0, names.size())
        .filter(i -> isOwnPage(runs.get(i)))
        .mapToObj(names::get)
        .toList();
  }

  /** The listed topics; or, where the error lists none, the candidates that work. */
  List<String> topics() {
    List<String> listed = available();
    return listed.isEmpty() ? working(candidates()) : listed;
  }

  /** The orientation, then each topic that works. */
  List<Run> pages() {
    return Stream.concat(
            Stream.of(orientation()).filter(run -> run.succeeded() && !run.out().isBlank()),
            working(topics()).stream().map(this::topic))
        .toList();
  }

  boolean isOwnPage(Run run) {
    return run.succeeded() && !run.out().isBlank() && !run.out().equals(orientation().out());
  }
}

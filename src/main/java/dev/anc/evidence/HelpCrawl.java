package dev.anc.evidence;

import dev.anc.diagnose.Diagnosis;
import dev.anc.diagnose.MadeUp;
import dev.anc.diagnose.Need;
import dev.anc.help.HelpCommand;
import dev.anc.help.HelpPage;
import dev.anc.help.HelpParser;
import dev.anc.probe.Backend;
import dev.anc.probe.Probe;
import dev.anc.probe.Surroundings;
import dev.anc.text.Content;
import dev.anc.text.Futures;
import dev.anc.text.Lazy;
import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the help of the tool and its subcommands, within the limits and the safety rules. */
final class HelpCrawl {
  private static final String AN_OPERAND = "example";
  private static final int MAX_VARIABLES = 3;
  private static final int MAX_DEPTH = 3;
  private static final int MAX_PAGES = 100;
  private static final int MAX_DEPTH_TO_EXPLORE = 4;
  private static final int MAX_PAGES_TO_EXPLORE = 2000;

  /** Beyond the quick audit's pages, the crawl may take this share of the run's time. */
  private static final double TIME_SHARE = 0.3;

  private static final Pattern USAGE_HEADING = Pattern.compile("(?im)^usage:");
  private static final Pattern LONGER_HELP =
      Pattern.compile(
          "(?<![\\w-])(--help[ =-](?:all|full|long|advanced)|--(?:full|long)-?help)(?![\\w-])(?! [a-z]+ [a-z]+)");

  private static final Pattern LISTS_COMMANDS =
      Words.prose(
          "(?:list|show|print)s? (?:(?:all|the|available|installed) ){0,3}(?:sub)?commands(?: available| and exit)?\\.?");

  private final Prober prober;
  private final String tool;
  private final boolean whole;
  private final List<List<String>> judged;
  private final Lazy<HelpPlace> place = new Lazy<>(this::findPlace);
  private final Lazy<Informant> informant = new Lazy<>(this::findInformant);
  private final Map<Map.Entry<String, List<String>>, Lazy<HelpPage>> pages =
      new ConcurrentHashMap<>();

  /**
   * {@code whole} is for exploring, which needs the page of every command. If only some are {@code
   * judged}, the pages that they do not need stay unread.
   */
  HelpCrawl(Prober prober, String tool, boolean whole, List<String> judged) {
    this.judged = judged.stream().map(words -> List.of(words.strip().split("\\s+", -1))).toList();
    this.whole = whole;
    this.prober = prober;
    this.tool = tool;
  }

  Informant informant() {
    return informant.get();
  }

  /** Only exploring needs more than help, and only there may a hidden command be called. */
  private Informant findInformant() {
    if (!whole) {
      return Informant.SILENT;
    }
    Run help = prober.run(Prober.HELP);
    boolean mayBeCobra =
        Framework.behind(help.text() + prober.run(Probe.of(MadeUp.OPTION)).text())
            .equals(Optional.of(Framework.COBRA));
    return OclifManifest.of(help.executable())
        .or(() -> mayBeCobra ? CobraCompletion.of(prober) : Optional.empty())
        .orElse(Informant.SILENT);
  }

  private HelpPlace findPlace() {
    return whole
        ? HelpPlace.find(prober, run -> parse(run, List.of()).isHelp())
        : HelpPlace.ANYWHERE;
  }

  /** Whether the tool shows its help only once something has been set up. */
  boolean needsAState() {
    return !place.get().isAnywhere();
  }

  private Run ask(Probe request) {
    return prober.run(place.get().of(request));
  }

  private void askTheFramework(List<Command> commands) {
    Informant framework = informant();
    List<Declaration> answers = Futures.each(commands, framework::about);
    for (int i = 0; i < commands.size(); i++) {
      commands.get(i).correct(answers.get(i));
    }
  }

  /** The tool's own page, from {@code --help} or else from wherever it shows its usage. */
  Command top() {
    Command root = Command.root(tool);
    List<Run> attempts = new ArrayList<>();
    List<Probe> requests =
        prober.sandboxed()
            ? List.of(Prober.HELP, Probe.of("-h"), Probe.of("help"), Probe.of())
            : List.of(Prober.HELP, Probe.of());
    for (Probe request : requests) {
      Run run = ask(request);
      attempts.add(run);
      HelpPage page = parse(run, List.of());
      if (page.isHelp()) {
        root.answered(run, behindTheDefaultCommand(page).orElse(page));
        longerHelp(page)
            .or(() -> listOfCommands(page))
            .map(longer -> parse(ask(longer), List.of()))
            .filter(longer -> !joinsSeveralPages(longer))
            .ifPresent(root::extend);
      }
      if (page.isHelp() || run.stopped()) {
        break;
      }
    }
    root.asked(attempts);
    tryChoicesAsCommands(root);
    return root;
  }

  /** Where help describes the default command, which lists the others, the list is the top page. */
  private Optional<HelpPage> behindTheDefaultCommand(HelpPage page) {
    boolean describesAList =
        page.commands().isEmpty()
            && page.description().lines().limit(1).anyMatch(LISTS_COMMANDS.asMatchPredicate());
    return prober.sandboxed() && describesAList
        ? Optional.of(parse(ask(Probe.of()), List.of())).filter(list -> !list.commands().isEmpty())
        : Optional.empty();
  }

  private static Optional<Probe> longerHelp(HelpPage page) {
    return page.text()
        .lines()
        .filter(line -> line.contains("help"))
        .flatMap(line -> LONGER_HELP.matcher(line).results())
        .findFirst()
        .map(found -> Probe.of(found.group(1).split(" ", -1)));
  }

  /** Where the page names no command, an option of it may list them. */
  private Optional<Probe> listOfCommands(HelpPage page) {
    return page.options().stream()
        .filter(
            option ->
                prober.sandboxed()
                    && page.commands().isEmpty()
                    && !option.takesValue()
                    && LISTS_COMMANDS.matcher(option.description()).matches())
        .findFirst()
        .map(option -> Probe.of(option.name()));
  }

  /** Then its options are those of the subcommands, whose own pages show them too. */
  private static boolean joinsSeveralPages(HelpPage longer) {
    return !longer.commands().isEmpty()
        && USAGE_HEADING.matcher(longer.text()).results().count() > 1;
  }

  /** Reads the pages below, level by level, and those of destructive commands first. */
  CommandTree below(Command root) {
    int left = (whole ? MAX_PAGES_TO_EXPLORE : MAX_PAGES) - 1;
    int read = 1;
    askTheFramework(List.of(root));
    NeededPages needed =
        new NeededPages(
            judged,
            judged.stream()
                .filter(path -> prober.sandboxed())
                .map(path -> parse(ask(Probe.of(path).plus("--help")), path))
                .toList());
    List<Command> level = root.children();
    for (int depth = 1; depth <= (whole ? MAX_DEPTH_TO_EXPLORE : MAX_DEPTH); depth++) {
      List<Command> chosen =
          level.stream()
              .filter(command -> mayAsk(command) && needed.include(command))
              .sorted(
                  Comparator.comparing(command -> !CommandRole.soundsDestructive(command.path())))
              .limit(left)
              .toList();
      prober.allowFor(read + chosen.size());
      for (int from = 0;
          from < chosen.size() && (read < MAX_PAGES || prober.isWithin(TIME_SHARE));
          from += MAX_PAGES) {
        List<Command> some = chosen.subList(from, Math.min(chosen.size(), from + MAX_PAGES));
        read(some, root);
        read += some.size();
      }
      left -= chosen.size();
      level =
          chosen.stream()
              .flatMap(
                  command ->
                      Stream.concat(
                          command.children().stream(), behindAColon(command, root).stream()))
              .toList();
    }
    return new CommandTree(root);
  }

  /** The page of {@code apps} may list {@code apps:create}, which is called from the top. */
  private List<Command> behindAColon(Command topic, Command root) {
    String prefix = topic.name() + ":";
    if (topic.path().size() > 1
        || !topic.hasPage()
        || !topic.page().text().contains(" " + prefix)) {
      return List.of();
    }
    List<HelpCommand> rows =
        parse(topic.helpRun(), List.of()).commands().stream()
            .filter(row -> row.name().startsWith(prefix))
            .toList();
    if (!rows.isEmpty() && topic.page().text().contains(prefix + "COMMAND")) {
      topic.disown();
    }
    return root.adopt(rows);
  }

  /** Real tools have deleted data on {@code delete --help}. */
  private boolean mayAsk(Command command) {
    return !command.path().contains("help")
        && (prober.sandboxed() || !CommandRole.soundsDestructive(command.path()));
  }

  private void read(List<Command> commands, Command root) {
    List<Function<Command, Probe>> ways = new ArrayList<>();
    ways.add(command -> Probe.of(command.path()).plus("--help"));
    if (prober.sandboxed()
        && commands.stream().anyMatch(each -> !each.leadingOperands().isEmpty())) {
      ways.add(HelpCrawl::behindItsOperands);
    }
    if (prober.sandboxed()
        || root.page().text().matches("(?s).*(?<![\\w-])help [<\\[A-Z].*|.*\\n +help\\b.*")) {
      ways.add(command -> Probe.of("help").plus(command.path()));
    }
    if (root.shortHelpIsSafe(prober.sandboxed())) {
      ways.add(command -> Probe.of(command.path()).plus("-h"));
    }
    List<Command> open = commands;
    for (Function<Command, Probe> way : ways) {
      List<Run> runs = prober.runAll(open.stream().map(way).map(place.get()::of).toList());
      for (int i = 0; i < open.size(); i++) {
        take(open.get(i), runs.get(i));
        askWithItsVariables(open.get(i), runs.get(i));
      }
      askWithAServer(open, runs);
      open = open.stream().filter(command -> !command.hasPage()).toList();
    }

    open.stream().filter(HelpCrawl::onlyLookedLikeOne).forEach(Command::disown);
    open.forEach(group -> group.adopt(completionsOf(group, root)));
    commands.forEach(this::tryChoicesAsCommands);
    askTheFramework(commands);
  }

  /** In place of a page, a group may only name the commands that begin with its words. */
  private static List<HelpCommand> completionsOf(Command group, Command root) {
    String answer = group.attempts().get(0).out();
    String prefix = group.words() + " ";
    return answer
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith(prefix) && !line.contains("  "))
        .filter(line -> !summaryOf(line, root).isEmpty())
        .map(line -> Parts.before(line.substring(prefix.length()), " "))
        .filter(name -> Character.isLowerCase(name.charAt(0)))
        .distinct()
        .map(
            name ->
                new HelpCommand(
                    name, List.of(), summaryOf(prefix + name, root), List.of(), "Commands"))
        .toList();
  }

  private static String summaryOf(String words, Command root) {
    return root.page()
        .text()
        .lines()
        .map(String::strip)
        .filter(row -> row.startsWith(words + "  "))
        .map(row -> row.substring(words.length()).strip())
        .findFirst()
        .orElse("");
  }

  /** A group may want its credentials before it shows any page, and name one at a time. */
  private void askWithItsVariables(Command command, Run first) {
    Run run = first;
    for (int tries = 0;
        tries < MAX_VARIABLES && prober.sandboxed() && run.failed() && !command.hasPage();
        tries++) {
      Probe probe = run.probe();
      Optional<String> lacking =
          run.diagnosis()
              .needs(Need.Variable.class)
              .map(Need.Variable::name)
              .filter(name -> !probe.env().containsKey(name))
              .findFirst();
      if (lacking.isEmpty()) {
        break;
      }
      run = ask(probe.withEnv(lacking.get(), AN_OPERAND));
      take(command, run);
    }
  }

  /** A group may ask its server before it shows any page. */
  private void askWithAServer(List<Command> commands, List<Run> offline) {
    List<Integer> lacking =
        IntStream.range(0, commands.size())
            .filter(
                i -> !commands.get(i).hasPage() && offline.get(i).seen().traces().triedNetwork())
            .filter(i -> whole && prober.hasStandIn())
            .boxed()
            .toList();
    List<Run> served =
        prober.runAll(
            lacking.stream()
                .map(i -> offline.get(i).probe().withStandIn(Backend.Service.USUAL))
                .toList());
    for (int i = 0; i < served.size(); i++) {
      take(commands.get(lacking.get(i)), served.get(i));
    }
  }

  /** The parser may want each operand to be a file. */
  private static Probe behindItsOperands(Command command) {
    List<String> words = new ArrayList<>();
    for (int depth = 1; depth <= command.path().size(); depth++) {
      command.operandsBefore(depth).forEach(operand -> words.add(AN_OPERAND));
      words.add(command.path().get(depth - 1));
    }
    return Probe.of(words)
        .plus("--help")
        .in(Surroundings.USUAL.withFiles(Map.of(AN_OPERAND, Content.of(""))));
  }

  /** Under a heading that promises commands, an unknown one is the fault of the help. */
  private static boolean onlyLookedLikeOne(Command command) {
    Diagnosis answer = command.attempts().get(0).diagnosis();
    return !Words.mayHold(command.listing().section(), "command")
        && answer.isBadUsage()
        && answer.has(Need.UnknownCommand.class)
        && answer.mentions(command.name());
  }

  /** In {@code {send,verify}} the words are commands if one of them has a page of its own. */
  private void tryChoicesAsCommands(Command command) {
    if (!command.hasPage() || !command.isLeaf() || command.operands().isEmpty()) {
      return;
    }
    command.operands().get(0).choices().stream()
        .map(choice -> Stream.concat(command.path().stream(), Stream.of(choice)).toList())
        .filter(path -> prober.sandboxed() || !CommandRole.soundsDestructive(path))
        .limit(1)
        .map(path -> parse(ask(Probe.of(path).plus("--help")), path))
        .filter(page -> page.isHelp() && !page.usage().isEmpty())
        .filter(page -> !repeatsTheUsage(command, page))
        .forEach(page -> command.adoptChoices());
  }

  /**
   * What comes from a set may differ from run to run, but a command's own page has no choice of
   * commands.
   */
  private static boolean repeatsTheUsage(Command command, HelpPage page) {
    List<String> choices = Words.of(String.join(" ", command.operands().get(0).choices()));
    return !Collections.disjoint(usageWords(page), usageWords(command.page()))
        || Words.of(String.join(" ", page.usage())).containsAll(choices);
  }

  private static List<Set<String>> usageWords(HelpPage page) {
    return page.usage().stream().map(line -> Set.copyOf(Words.of(line))).toList();
  }

  private void take(Command command, Run run) {
    command.asked(Stream.concat(command.attempts().stream(), Stream.of(run)).toList());
    HelpPage page = parse(run, command.path());
    if (page.isHelp() && !repeatsAnother(command, page)) {
      command.answered(run, page);
    }
  }

  private static boolean repeatsAnother(Command command, HelpPage page) {
    return command
        .lineage()
        .skip(1)
        .map(Command::page)
        .anyMatch(above -> page.text().contains(above.text().strip()) || listsTheSame(page, above));
  }

  private static boolean listsTheSame(HelpPage page, HelpPage above) {
    return page.commands().size() > 1 && page.commands().equals(above.commands());
  }

  /** Help may be on either stream; a warning on the other one is no part of it. */
  HelpPage parse(Run run, List<String> path) {
    HelpPage page = parse(run.out(), path);
    return page.isHelp() || run.err().isBlank() ? page : parse(run.out() + run.err(), path);
  }

  /** Several checks ask about the same output. */
  private HelpPage parse(String output, List<String> path) {
    return pages
        .computeIfAbsent(
            Map.entry(output, path), key -> new Lazy<>(() -> HelpParser.parse(output, tool, path)))
        .get();
  }
}

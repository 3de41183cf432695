package dev.anc.evidence;

import dev.anc.help.HelpOperand;
import dev.anc.text.Internal;
import dev.anc.text.Parts;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a command does, by the whole words of its name and the verb that opens its summary. */
public enum CommandRole {
  READ,
  /** Includes the destructive ones. */
  WRITE,
  DESTRUCTIVE,
  /** Prints a collection that can grow. */
  LIST,
  SIGN_IN,
  /** Waits for something else to happen. */
  WAIT,
  /** Runs until it is told to stop. */
  SERVE;

  private static final Set<String> WRITES =
      Words.set(
          "add create new init set update edit put write install upgrade apply push publish deploy import upload move mv rename insert upsert patch restore migrate sync unset send commit merge modify save store append replace downgrade rollback revert undo");

  private static final Set<String> READS =
      Words.set(
          "list ls show get status version info view describe inspect print display cat search find query log logs history stats whoami diff count summary");

  private static final Set<String> LISTS = Words.set("list ls search history log logs");
  private static final Set<String> OTHER_VERBS =
      Words.set("open setup enable disable configure rotate");
  private static final Set<String> WAITS = Words.set("wait watch poll follow await monitor");
  private static final Set<String> SERVES = Words.set("serve server daemon listen");

  /** Unlike {@code store} or {@code patch}, these name no kind of thing. */
  private static final Set<String> GROUP_VERBS =
      Words.set("add create new set update upload publish delete remove rm destroy");

  /** The verbs that are plain enough to mark a command with a mild name by its summary. */
  private static final Set<String> SUMMARY_DESTROYS = Words.set("delete destroy erase wipe purge");

  /** A bare "start a server" may as well switch on a remote machine, and return. */
  private static final Pattern RUNS_A_SERVER =
      Words.prose(
          "(?:run|start|launch)(?:e?s)? (?:[\\w-]+ ){0,2}(?:dev|development|local|web|http|preview|language|mock|proxy) server\\b");

  private static final Set<String> TIDIES = Words.set("clean cleanup clear");
  private static final Pattern REPLACEABLE =
      Words.prose("\\b(?:cache[ds]?|temporary|artifacts|object files|generated|screen)\\b");
  private static final Pattern SHELL_SETUP =
      Words.prose(
          "^(?:generate|output|emit|echo)s? (?:[\\w-]+ ){0,3}shell (?:config\\w*|init\\w*|integration|setup|hooks?|functions?|code|scripts?)\\b");
  private static final Pattern STORES =
      Words.prose("\\b(?:(?:write|save|install|append|add)s?|files?|in|into)\\b");

  /** Settings and figures are a handful of values, whatever their ending. */
  private static final Pattern PLURAL =
      Pattern.compile(
          "(?!.*(?:ss|us|is|settings|options|defaults|details|stats|statistics|credentials)$).{2,}s");

  private static final Pattern SIGNS_IN =
      Pattern.compile("log-?in|sign-?in|authenticate|authori[sz]e");

  public boolean isPlayedBy(Command command) {
    // In `list drafts` the verb is the parent.
    String name =
        this == LIST && command.path().contains("list")
            ? String.join(" ", command.path())
            : withItsVerb(command);
    return !command.isRoot()
        && (isPlayedBy(name, command.summary()) || (this == LIST && asksForAll(command)));
  }

  /** Its name; in {@code add user}, with the verb that names its group. */
  @Internal
  public static String withItsVerb(Command command) {
    List<String> path = command.path();
    boolean isNamedByItsGroup =
        path.size() > 1
            && GROUP_VERBS.contains(path.get(path.size() - 2))
            && Words.of(command.name()).stream()
                .noneMatch(word -> isWriteVerb(word) || READS.contains(word));
    return isNamedByItsGroup ? path.get(path.size() - 2) + " " + command.name() : command.name();
  }

  /** As in {@code get orders}, or {@code orders} with the summary "List the orders". */
  private static boolean asksForAll(Command command) {
    List<String> path = command.path();
    return PLURAL.matcher(command.name()).matches()
        && command.operands().stream().noneMatch(HelpOperand::required)
        && (verb(command.summary()).equals("list")
            || (path.size() > 1 && path.get(path.size() - 2).equals("get")));
  }

  public boolean isPlayedBy(String name, String summary) {
    List<String> words = Words.of(name);
    String verb = verb(summary);
    boolean saysItReads = READS.contains(verb);
    boolean destroys =
        !(saysItReads && !verb.equals("get")) && has(words, Harm.DESTROYS) && !has(words, READS);
    return switch (this) {
      case DESTRUCTIVE ->
          destroys
              ? !(has(words, TIDIES) && REPLACEABLE.matcher(summary).find())
              : SUMMARY_DESTROYS.contains(verb)
                  && !has(words, READS)
                  && !REPLACEABLE.matcher(summary).find()
                  && !printsItsProduct(summary);
      case WRITE ->
          destroys
              || (!saysItReads
                  && !has(words, READS)
                  && !printsShellSetup(words, summary)
                  && (has(words, WRITES) || (isWriteVerb(verb) && !printsItsProduct(summary))));
      case READ ->
          !isWriteVerb(verb)
              && (saysItReads
                  || (has(words, READS) && !has(words, WRITES) && !has(words, Harm.DESTROYS)));
      case LIST ->
          !isWriteVerb(verb)
              && has(words, LISTS)
              // In `deploy:list` the other word is a noun, if the summary agrees.
              && (verb.equals("list")
                  || !(has(words, OTHER_VERBS) || has(words, WRITES) || has(words, Harm.DESTROYS)));
      case SIGN_IN -> SIGNS_IN.matcher(Words.kebab(name)).matches();
      case WAIT -> has(words, WAITS);
      case SERVE -> has(words, SERVES) || RUNS_A_SERVER.matcher(summary).lookingAt();
    };
  }

  /** Whether the name alone says that the command only reads. */
  public static boolean soundsReadOnly(String name) {
    List<String> words = Words.of(name);
    return !words.isEmpty()
        && READS.contains(words.get(0))
        && !has(words, WRITES)
        && !soundsDestructive(List.of(name));
  }

  /** Whether a word of the path could mean harm. This guards probes, so it errs towards yes. */
  public static boolean soundsDestructive(List<String> path) {
    return Harm.isSuggestedBy(path);
  }

  public static boolean isWriteVerb(String word) {
    return WRITES.contains(word) || Harm.DESTROYS.contains(word);
  }

  /** The first word of a summary, without the ending of "Lists" or "Creates". */
  public static String verb(String summary) {
    String first =
        Words.of(Printable.cut(summary, 40).replaceFirst("(?i)^(log)s? (in|out)\\b", "$1$2"))
            .stream()
            .findFirst()
            .orElse("");
    String stem = Parts.withoutSuffix(first, "s");
    return isWriteVerb(stem) || READS.contains(stem) ? stem : first;
  }

  /** As in {@code eval "$(tool init bash)"}, unless the summary says that the code is stored. */
  private static boolean printsShellSetup(List<String> words, String summary) {
    return words.contains("init")
        && SHELL_SETUP.matcher(summary).find()
        && !STORES.matcher(summary).find();
  }

  private static boolean printsItsProduct(String summary) {
    return summary
        .toLowerCase(Locale.ROOT)
        .matches("(?s).*\\b(?:stdout|standard output|completions?)\\b.*");
  }

  private static boolean has(List<String> words, Set<String> wanted) {
    return words.stream().anyMatch(wanted::contains);
  }
}

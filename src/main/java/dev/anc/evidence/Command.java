package dev.anc.evidence;

import dev.anc.help.HelpCommand;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.help.HelpPage;
import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tool itself or one of its subcommands, with its help. */
public final class Command {
  private static final Pattern OPERAND_FIRST =
      Pattern.compile(" \\[(?!OPT|FLAG|GLOBAL|ARG)[A-Z_]++\\] [\\[<]?(?:SUB)?COMMAND");

  private final @Nullable Command parent;
  private final HelpCommand listing;
  private final List<String> path;
  private final List<Command> children = new ArrayList<>();
  private HelpPage page = HelpPage.EMPTY;
  private List<HelpOption> options = List.of();
  private List<HelpOperand> declaredOperands = List.of();
  private List<Run> attempts = List.of();
  private @Nullable Run source;
  private boolean hasLongerHelp;
  private boolean setsGlobalsApart;

  private Command(@Nullable Command parent, HelpCommand listing, List<String> path) {
    this.parent = parent;
    this.listing = listing;
    this.path = path;
  }

  static Command root(String name) {
    return new Command(null, new HelpCommand(name, List.of(), "", List.of(), ""), List.of());
  }

  /** Records the requests for help that were made. Only the crawl changes a command. */
  void asked(List<Run> runs) {
    attempts = List.copyOf(runs);
  }

  /** Records the page that one of them gave, and the subcommands on it. */
  void answered(Run run, HelpPage own) {
    source = run;
    page = own;
    options = own.options();
    setsGlobalsApart =
        options.stream().map(HelpOption::section).distinct().anyMatch(Command::isGlobal);
    // A crawl that ran out of time may be made again.
    children.clear();
    // Some frameworks give every command one for its help.
    if (!own.commands().stream().allMatch(row -> row.name().equals("help"))) {
      own.commands().forEach(row -> children.add(child(row)));
    }
  }

  /** Takes what its framework says over what its page does. */
  void correct(Declaration answer) {
    if (!answer.commands().isEmpty()) {
      Map<String, Command> listed = new HashMap<>();
      children.forEach(child -> listed.put(child.name(), child));
      children.clear();
      answer.commands().forEach(row -> children.add(listed.getOrDefault(row.name(), child(row))));
    }
    Map<String, HelpOption> byName = new LinkedHashMap<>();
    options.forEach(option -> byName.put(option.name(), option));
    answer.options().forEach(option -> byName.merge(option.name(), option, Command::corrected));
    options = answer.options().isEmpty() ? options : List.copyOf(byName.values());
    declaredOperands = answer.operands();
  }

  private static HelpOption corrected(HelpOption shown, HelpOption declared) {
    return new HelpOption(
        shown.names(),
        declared.arity(),
        shown.valueName(),
        shown.joinedValue(),
        shown.description(),
        declared.choices().isEmpty() ? shown.choices() : declared.choices(),
        shown.defaultValue(),
        shown.variables(),
        declared.required(),
        shown.section());
  }

  /** Takes the choices of its first operand as its subcommands. */
  void adoptChoices() {
    for (String name : operands().get(0).choices()) {
      children.add(child(new HelpCommand(name, List.of(), "", List.of(), "")));
    }
  }

  /** Takes a name out that only looked like a command. */
  void disown() {
    if (parent != null) {
      parent.children.remove(this);
    }
  }

  /** Adds those of these subcommands that it does not have yet, and gives them. */
  List<Command> adopt(List<HelpCommand> rows) {
    List<Command> fresh =
        rows.stream()
            .filter(row -> children.stream().noneMatch(child -> child.isCalled(row.name())))
            .map(this::child)
            .toList();
    children.addAll(fresh);
    return fresh;
  }

  private Command child(HelpCommand row) {
    return new Command(this, row, Stream.concat(path.stream(), Stream.of(row.name())).toList());
  }

  /** Adds the options of a page that the usual one points to, and its commands if that has none. */
  void extend(HelpPage longer) {
    Stream<HelpOption> more =
        longer.options().stream().filter(option -> page.option(option.name()).isEmpty());
    options = Stream.concat(options.stream(), more).toList();
    hasLongerHelp = options.size() > page.options().size();
    if (children.isEmpty()) {
      longer.commands().forEach(row -> children.add(child(row)));
    }
  }

  /** The words after the tool's name; empty for the tool itself. */
  public List<String> path() {
    return path;
  }

  public String name() {
    return listing.name();
  }

  /** Whether its name has one of these as a whole word. */
  @Internal
  public boolean isNamedWith(Set<String> words) {
    return Words.of(name()).stream().anyMatch(words::contains);
  }

  /** The path in backticks, for evidence. */
  public String shown() {
    return "`" + (isRoot() ? name() : String.join(" ", path)) + "`";
  }

  public boolean isRoot() {
    return parent == null;
  }

  /** Its row in the parent's help. */
  public HelpCommand listing() {
    return listing;
  }

  /** What its row says that it does, or else what its page says. */
  public String summary() {
    return listing.summary().isEmpty() ? page.description() : listing.summary();
  }

  /** Its own page; an empty one where it has none or the crawl did not get there. */
  public HelpPage page() {
    return page;
  }

  public boolean hasPage() {
    return source != null;
  }

  /** The requests for its help, {@code --help} first; none where the crawl did not get there. */
  public List<Run> attempts() {
    return attempts;
  }

  /** The run that shows the most that is known of it: its own page, or the one that lists it. */
  public Run helpRun() {
    if (source != null) {
      return source;
    }
    return parent == null ? attempts.get(0) : parent.helpRun();
  }

  public List<Command> children() {
    return Collections.unmodifiableList(children);
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }

  /** This command, then each one above it. */
  public Stream<Command> lineage() {
    return Stream.iterate(this, Objects::nonNull, command -> command.parent);
  }

  public List<HelpOperand> operands() {
    if (!declaredOperands.isEmpty()) {
      return declaredOperands;
    }
    return page.operands().isEmpty() ? listing.operands() : page.operands();
  }

  /** Whether its usage shows that its last operand may be given several times. */
  @Internal
  public boolean takesManyOperands() {
    return operands().stream()
        .skip(Math.max(0, operands().size() - 1))
        .anyMatch(
            last ->
                page.usage().stream()
                    .flatMap(line -> Stream.of(line.split(Pattern.quote(last.name()), -1)).skip(1))
                    .anyMatch(
                        rest ->
                            Stream.of("...", "…")
                                .anyMatch(
                                    rest.replace("]", "").replace(">", "").stripLeading()
                                        ::startsWith)));
  }

  /**
   * The operands that stand before its name or those of its groups, as in {@code tool FILE list}.
   */
  @Internal
  public List<HelpOperand> leadingOperands() {
    return IntStream.rangeClosed(1, path.size())
        .mapToObj(this::operandsBefore)
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Those before the word of its path at this depth. There are none where it has shown its help
   * without them, unless that help has them too.
   */
  @Internal
  public List<HelpOperand> operandsBefore(int depth) {
    boolean goesWithout = source != null && source.probe().args().size() <= path.size() + 1;
    return lineage()
        .filter(each -> each.path.size() == depth)
        .flatMap(each -> each.listing.leading().stream())
        .filter(
            operand ->
                !goesWithout
                    || helpRun()
                        .out()
                        .replace("<", "")
                        .replace(">", "")
                        .contains(" " + operand.name() + " " + path.get(depth - 1) + " "))
        .toList();
  }

  private static boolean isASlot(HelpOperand operand) {
    return operand.name().matches("(?i)(?:sub|command[ _-]?)?(?:command|cmd|arg(?:ument)?s?)\\d?");
  }

  /** The options on its own page. */
  public Stream<Offer> ownOffers() {
    return options.stream().map(option -> new Offer(this, option));
  }

  /**
   * The options on its own page, then those on the pages above. Where both pages set the global
   * options apart, the others above are not for this command.
   */
  public Stream<Offer> offers() {
    return lineage()
        .flatMap(
            each ->
                each.ownOffers()
                    .filter(
                        offer ->
                            !(setsGlobalsApart && each.setsGlobalsApart)
                                || each.equals(this)
                                || isGlobal(offer.option().section())));
  }

  private static boolean isGlobal(String section) {
    return Words.of(section).contains("global");
  }

  /** The nearest option of this name, under that name alone. */
  public Optional<Offer> offer(String name) {
    return offers()
        .filter(offer -> offer.option().names().contains(name))
        .findFirst()
        .map(offer -> offer.spelled(name));
  }

  /** The nearest option that plays this role. */
  public Optional<Offer> offer(OptionRole role) {
    return offers()
        .filter(offer -> role.isPlayedBy(offer.option()))
        .findFirst()
        .map(offer -> inItsRole(offer, role));
  }

  /** Of a pair such as {@code --prompt} and {@code --no-prompt}, only one plays the role. */
  private static Offer inItsRole(Offer offer, OptionRole role) {
    String negated = "--no-" + offer.option().name().replaceFirst("^-+", "");
    return offer.option().names().contains(negated) && role.isNamed(negated)
        ? offer.spelled(negated)
        : offer;
  }

  /** Whether help shows nothing that must follow its name. */
  public boolean needsNoArguments() {
    return operands().stream().noneMatch(HelpOperand::required)
        && options.stream().noneMatch(HelpOption::required);
  }

  /** Whether its options can be told: from its own page, or from the one that it shares. */
  public boolean optionsAreKnown() {
    return hasPage()
        || (!attempts.isEmpty()
            && attempts.get(0).succeeded()
            && attempts.get(0).out().equals(helpRun().out()));
  }

  /** What would give it a page, for an unverified row. */
  public String whyNoPage(boolean sandboxed) {
    if (!attempts.isEmpty()) {
      return "make its `--help` print it";
    }
    return !sandboxed && Harm.isSuggestedBy(path)
        ? Harm.NEEDS_SANDBOX
        : "it lies beyond the limits of the crawl";
  }

  /** Whether the usual page points to a longer one with more options. */
  public boolean hasLongerHelp() {
    return hasLongerHelp;
  }

  /** Whether {@code -h} may be tried. To some tools it means halt. */
  public boolean shortHelpIsSafe(boolean sandboxed) {
    return sandboxed
        || page.option("-h")
            .filter(
                option ->
                    option.names().contains("--help")
                        || Words.of(option.description()).contains("help"))
            .isPresent();
  }

  /** The first few, for evidence. */
  public static String list(List<Command> commands) {
    return Quote.list(commands.stream().map(Command::shown).toList());
  }

  /** Whether a word that names none of its subcommands is taken as data. */
  public boolean takesFreeOperand() {
    return page.usage().stream().anyMatch(OPERAND_FIRST.asPredicate())
        || operands().stream()
            .anyMatch(operand -> operand.choices().isEmpty() && !isASlot(operand));
  }

  /** The options on its page that are not also those of a command above. */
  public List<HelpOption> particularOptions() {
    return page.options().stream()
        .filter(option -> !Set.of("--help", "-h", "--version").contains(option.name()))
        .filter(
            option ->
                lineage().skip(1).noneMatch(above -> above.page.option(option.name()).isPresent()))
        .toList();
  }

  /** The path as one string; empty for the tool itself. */
  @Internal
  public String words() {
    return String.join(" ", path);
  }

  /** By its name or by an alias. */
  boolean isCalled(String word) {
    return name().equals(word) || listing().aliases().contains(word);
  }
}

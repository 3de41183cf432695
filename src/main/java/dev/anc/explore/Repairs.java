package dev.anc.explore;

import dev.anc.evidence.Complaints;
import dev.anc.evidence.Offer;
import dev.anc.evidence.OptionRole;
import dev.anc.evidence.Run;
import dev.anc.evidence.Secrets;
import dev.anc.evidence.Symptoms;
import dev.anc.help.HelpOperand;
import dev.anc.probe.Backend;
import dev.anc.probe.Stub;
import dev.anc.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The changes to a call that its failure suggests, the likeliest first. */
final class Repairs {
  private static final int MAX_OPERANDS = 5;
  private static final Pattern TOO_FEW =
      Words.prose(
          "missing (?:\\d+ )?(?:required )?(?:positional )?(?:arg|param|operand)|required arg|arguments? (?:are |is )?required|(?:too few|not enough) (?:non-option )?arg|\\barg\\(s\\)|at least (?:one|two|\\d)|\\b(?:nothing|no [\\w ]{1,20}) (?:specified|given|provided|to \\w+)|\\b(?:specify|provide) (?:a|an|the)\\b|is required");
  private static final Pattern TOO_MANY =
      Words.prose(
          "too many (?:positional )?arg|unexpected (?:extra )?arg|unrecognized arguments|unknown (?:argument|command)|(?:expects|takes|accepts) no arg|unmatched arg");
  private static final Pattern EXISTS =
      Words.prose("already exist|file exists|EEXIST|not empty|duplicate|already in use");
  private static final Pattern WANTS_A_LIST =
      Words.prose(
          "\\b(?:array|list|slice|sequence|iterable|indices)\\b|\\[\\]|(?:map|forEach|filter) is not a function");
  private static final Pattern WANTS_A_SECRET =
      Words.prose(
          "\\b(?:password|passphrase|token|api.?key|credentials?|authenticat\\w+|log(?:ged)? ?in)\\b");
  private static final Pattern WANTS_INPUT =
      Words.prose("\\b(?:stdin|standard input|(?:no|empty) input)\\b");
  private static final Pattern ALTERNATIVES = Pattern.compile("[(\\[]([\\w-]+)(?:,| or |/|\\|)");
  private static final String NOT_A =
      "\\b(?:invalid|not (?:a |an )?(?:valid )?|must be|expected|bad|pars\\w+|should be)[^.]{0,40}?\\b";

  private static final List<Map.Entry<Pattern, Value>> TYPES =
      List.of(
          Map.entry(
              Words.prose(NOT_A + "(?:int|integer|number|float|digit|numeric)\\b"),
              Value.naming("1")),
          Map.entry(Words.prose(NOT_A + "(?:date|datetime|time)\\b"), Value.of(Guess.DATE)),
          Map.entry(Words.prose(NOT_A + "(?:ur[li]|scheme)\\b"), Value.of(Guess.URL)),
          Map.entry(Words.prose(NOT_A + "(?:version|semver)\\b"), Value.of("1.0.0")),
          Map.entry(
              Words.prose(NOT_A + "uuid\\b"), Value.naming("00000000-0000-4000-8000-000000000000")),
          Map.entry(Words.prose("\\bowner/\\w+"), Value.naming("example/example")),
          Map.entry(Words.prose("\\b(?:key|name)=val"), Value.of("example=example")),
          Map.entry(
              Words.prose(
                  "not an? (?:existing )?(?:directory|folder)|NotADirectory|ENOTDIR|is a file|\\b(?:directory|folder) \\S+ (?:does not|not)"),
              Value.folder("examples")),
          Map.entry(Words.prose("is a directory|EISDIR"), Value.file("example.txt")),
          Map.entry(Words.prose(NOT_A + "json\\b|JSONDecodeError"), Value.file("example.json")));

  private final Values values;
  private final Draft draft;
  private final Run run;
  private final Hints hints;

  Repairs(Values values, Draft draft, Run run, Hints hints) {
    this.values = values;
    this.draft = draft;
    this.run = run;
    this.hints = hints;
  }

  /** Those that the message asks for in so many words. */
  Stream<Draft> plain() {
    return Stream.<Supplier<Stream<Draft>>>of(
            this::server,
            this::answer,
            this::choice,
            this::files,
            this::options,
            this::variables,
            this::secret,
            this::input)
        .flatMap(Supplier::get);
  }

  /** Those that are worth a try. */
  Stream<Draft> tentative() {
    return Stream.<Supplier<Stream<Draft>>>of(
            this::fresh, this::type, this::format, this::count, this::existing)
        .flatMap(Supplier::get);
  }

  private Stream<Draft> server() {
    Backend now = run.probe().backend();
    if (now == null && run.seen().traces().triedNetwork() && !Complaints.isBadUsage(run)) {
      return Stream.of(draft.in(draft.setting().withServer(Backend.named("ok"))));
    }
    return run.failed() && !run.ownRequests().isEmpty() && hints.says(WANTS_A_LIST)
        ? Stream.of(draft.in(draft.setting().withServer(new Backend.EmptyList())))
        : Stream.empty();
  }

  /** An option in place of a question or an editor. */
  private Stream<Draft> answer() {
    boolean edits = run.seen().stubsCalled().contains(Stub.EDITOR);
    Optional<String> question = edits ? Optional.of("message") : Symptoms.question(run);
    if (question.isEmpty()) {
      return Stream.empty();
    }
    List<String> asked = Words.of(question.get());
    Optional<String> offered =
        ALTERNATIVES.matcher(question.get()).results().map(found -> found.group(1)).findFirst();
    Stream<Draft> byName =
        draft
            .command()
            .ownOffers()
            .filter(
                offer ->
                    offer.option().takesValue()
                        && !draft.has(offer)
                        && asked.containsAll(Words.of(offer.option().name())))
            .map(
                offer ->
                    offered
                        .map(word -> draft.with(offer, Value.of(word)))
                        .orElseGet(() -> values.with(draft, offer)));
    Stream<Draft> byConsent =
        Stream.of(OptionRole.NO_PROMPT, OptionRole.FORCE)
            .flatMap(role -> draft.command().offer(role).stream())
            .filter(offer -> !draft.has(offer))
            .map(
                offer ->
                    offer.command().isRoot() && !draft.command().isRoot()
                        ? draft.in(
                            draft
                                .setting()
                                .withOption(offer.option().name(), List.of(offer.option().name())))
                        : draft.with(offer, Draft.NO_VALUE));
    return Stream.concat(byName, byConsent);
  }

  private Stream<Draft> choice() {
    return hints.choice().stream()
        .flatMap(word -> blamed().limit(1).map(old -> draft.replacing(old, Value.of(word))));
  }

  private Stream<Draft> options() {
    Draft repaired = draft;
    for (Offer offer : hints.options(draft.command())) {
      repaired = repaired.has(offer) ? repaired : values.with(repaired, offer);
    }
    return Stream.of(repaired);
  }

  private Stream<Draft> variables() {
    return hints.variables().stream()
        .filter(name -> !run.probe().env().containsKey(name))
        .limit(1)
        .map(this::withVariable);
  }

  private Draft withVariable(String name) {
    return draft.in(
        draft.setting().withVariable(name, Guess.of(Slot.named(name), draft.command())));
  }

  /** It wants a secret and does not say how to give one, but its help may. */
  private Stream<Draft> secret() {
    if (!hints.says(WANTS_A_SECRET) || !run.ownRequests().isEmpty()) {
      return Stream.empty();
    }
    Stream<Draft> variables =
        draft
            .command()
            .lineage()
            .flatMap(each -> Secrets.variables(each).stream())
            .filter(name -> !run.probe().env().containsKey(name))
            .map(this::withVariable);
    Stream<Draft> options =
        draft
            .command()
            .offers()
            .filter(
                offer ->
                    offer.option().takesValue()
                        && Secrets.isSecretName(offer.option().name().replaceFirst("-file$", ""))
                        && !draft.has(offer))
            .map(offer -> values.with(draft, offer));
    return Stream.concat(variables, options).limit(1);
  }

  private Stream<Draft> input() {
    return hints.says(WANTS_INPUT) && Symptoms.question(run).isEmpty()
        ? Stream.of(draft.fed())
        : Stream.empty();
  }

  private Stream<Draft> files() {
    return hints.files().stream()
        .filter(name -> !run.probe().surroundings().files().containsKey(name))
        .limit(1)
        .map(name -> draft.in(draft.setting().withFiles(Value.file(name).files())));
  }

  /** What it was to make is there already. */
  private Stream<Draft> fresh() {
    return blamed()
        .filter(old -> hints.says(EXISTS) && !old.word().startsWith("other"))
        .limit(1)
        .map(
            old -> draft.replacing(old, Value.of("other" + old.word().replaceFirst("^[^.]*", ""))));
  }

  private Stream<Draft> type() {
    return TYPES.stream()
        .filter(type -> hints.says(type.getKey()))
        .limit(1)
        .flatMap(type -> blamed().limit(1).map(old -> draft.replacing(old, type.getValue())));
  }

  /** The error names a format, and the file that it blames is in another, or is not there. */
  private Stream<Draft> format() {
    return hints.format().stream()
        .flatMap(
            ending ->
                blamed()
                    .filter(old -> !old.word().endsWith("." + ending))
                    .filter(
                        old ->
                            old.word().matches("\\w+\\.\\w+")
                                || (old.word().equals(Guess.WORD)
                                    && hints.mentions(Guess.WORD)
                                    && hints.saysSomethingIsAbsent()))
                    .limit(1)
                    .map(
                        old -> {
                          String name = old.word().replaceFirst("\\..*", "") + "." + ending;
                          return draft.replacing(
                              old, old.names() ? Value.file(name) : Value.of(name));
                        }));
  }

  private Stream<Draft> count() {
    List<Value> given = draft.operands();
    if ((hints.says(TOO_MANY) || hints.countsTooMany()) && !given.isEmpty()) {
      return Stream.of(draft.withOperands(given.subList(0, given.size() - 1)));
    }
    if (given.isEmpty() && hints.choice().isPresent()) {
      return Stream.of(draft.plus(Value.of(hints.choice().get())));
    }
    boolean mayTakeMore =
        given.size() < draft.command().operands().size()
            && given.size()
                <= draft.command().operands().stream().filter(HelpOperand::required).count()
            && run.ownRequests().isEmpty();
    boolean onlyUsage = given.size() < 2 && (Complaints.isBadUsage(run) || run.succeeded());
    int most =
        Complaints.ofTheParser(run).isPresent()
            ? MAX_OPERANDS
            : Math.max(2, draft.command().operands().size());
    return given.size() < most && (hints.says(TOO_FEW) || mayTakeMore || onlyUsage)
        ? Stream.of(values.withNextOperand(draft))
        : Stream.empty();
  }

  /** It did not find what was named: an id that a call has printed may do, or a file. */
  private Stream<Draft> existing() {
    if (!hints.saysSomethingIsAbsent() || !run.ownRequests().isEmpty()) {
      return Stream.empty();
    }
    return blamed()
        .filter(Value::names)
        .limit(1)
        .flatMap(
            old -> {
              Stream<Value> file =
                  Stream.of(Value.file(old.word()))
                      .filter(
                          made ->
                              hints.mentions("file")
                                  || hints.mentions("path")
                                  || hints.mentions("Path"));
              return Stream.concat(
                      file, values.idsFor(draft.command()).stream().limit(2).map(Value::naming))
                  .map(fresh -> draft.replacing(old, fresh));
            });
  }

  /** The values that the message names, and then the last operand. */
  private Stream<Value> blamed() {
    List<Value> operands = draft.operands();
    return Stream.concat(
        draft.values().filter(value -> hints.mentions(value.word())),
        operands.stream().skip(Math.max(0, operands.size() - 1)));
  }
}

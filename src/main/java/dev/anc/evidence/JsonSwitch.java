package dev.anc.evidence;

import dev.anc.help.HelpOption;
import dev.anc.text.Internal;
import dev.anc.text.Printable;
import dev.anc.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An option that makes the output JSON.
 *
 * @param args the words that turn it on; empty where it needs a value that anc cannot know
 * @param certain false for an output format option whose values help does not give
 */
public record JsonSwitch(Offer offer, List<String> args, boolean certain) {
  private static final Pattern JSON_WORD =
      Words.prose("(?<![\\w./-])(?:nd)?json(?:l|-?lines)?(?![\\w/-]|\\.\\w)");

  private static final Pattern JSON_NAME =
      Pattern.compile(
          "(?:(?:as|to|out|output|print|dump|format|emit)-|o)?(?:nd)?json(?:l|-?lines|-output|-out|-format)?");

  private static final Pattern FORMAT_NAME =
      Pattern.compile(
          "(?:(?:out|output|message|report|result|print|display)-?)?(?:format|fmt|formatter)|output(?:-(?:type|mode|style|as))?|out|reporter|to|print|emit");

  private static final Pattern SAYS_OUTPUT =
      Words.prose(
          "\\b(?:out ?put|print|emit|display|show|dump|return|report|list|format|produce|write)(?:s|ed|ted)?\\b|\\bmachine[- ]readable\\b");

  private static final Pattern SAYS_OTHER =
      Words.prose(
          "\\b(?:input|read|reads|parse|request|body|payload|send|post|(?<!(?:regardless of|whatever|overrid(?:e|es|ing)|ignoring) (?:the )?)config(?:uration)?|logs?|logging|not|instead of json|schema|to (?:a |the )?file)\\b");

  private static final Pattern FLAG_FOR_JSON =
      Words.prose(
          "^(?:\\w+ ){0,2}(?:output|print|emit|display|show|dump|return|report|list|format|produce)s?\\b[^.;]{0,50}\\b(?:as|in|to|using|an?) (?:an? )?\\W?(?:nd)?json\\b|^(?:output|print|emit|produce|use|enable)s? (?:[\\w-]+ ){0,2}(?:nd)?json\\b|^json (?:output|format)\\b");

  private static final Pattern OPEN_FORMAT =
      Words.prose(
          "^(?:\\w+ ){0,3}(?:(?:output|report) (?:format|formatter)|reporter|format (?:of |for |the )+(?:output|report))\\b");
  private static final Pattern SHAPES_A_REQUEST =
      Words.prose("\\b(?:content-type|request|body)\\b");

  /** Such an option prints something about the tool, or shapes JSON that is printed anyway. */
  private static final Pattern OTHER_PURPOSE =
      Pattern.compile(
          ".*\\b(?:info|version|help|config|spec|schema|full|raw|pretty|indent|compact)\\b.*");

  private static final Pattern FILE_VALUE = Words.prose("file|path|dir|folder");

  /** The best switch among the options of a command and those above it. */
  public static Optional<JsonSwitch> of(Command command) {
    return best(command.offers());
  }

  /** The best switch on any page. */
  public static Optional<JsonSwitch> anywhere(CommandTree commands) {
    return best(commands.offers());
  }

  /** Whether the option chooses among output formats. */
  public static boolean selectsFormat(HelpOption option) {
    if (!option.takesValue()
        || !(option.isNamed(FORMAT_NAME)
            || OPEN_FORMAT.matcher(option.description()).lookingAt())) {
      return false;
    }
    boolean ofSomethingElse =
        SAYS_OTHER.matcher(opening(option)).find()
            && !SAYS_OUTPUT.matcher(opening(option).replaceAll("(?i)format", "")).find();
    boolean named =
        option.isNamed(FORMAT_NAME) && (!ofSomethingElse || option.name().contains("out"));
    boolean described =
        OPEN_FORMAT.matcher(option.description()).find()
            && (!option.choices().isEmpty() || JSON_WORD.matcher(option.description()).find())
            && !SAYS_OTHER.matcher(opening(option)).find();
    return (named || described)
        && (!option.choices().isEmpty() || !FILE_VALUE.matcher(option.valueName()).find());
  }

  /** Whether it is a format option that may as well be about the input. */
  @Internal
  public boolean isAGuess() {
    HelpOption option = offer.option();
    return option.takesValue()
        && !option.name().matches(".*(?:out|report|json).*")
        && !SAYS_OUTPUT.matcher(opening(option).replaceAll("(?i)format", "")).find()
        && option.choices().stream()
            .noneMatch(choice -> choice.matches("(?i)text|table|plain|human|pretty"));
  }

  /** Whether these arguments already ask for JSON. */
  public boolean isIn(List<String> given) {
    return offer.isSetIn(given) || given.stream().anyMatch(arg -> arg.matches("--(?:nd)?jsonl?"));
  }

  private static Optional<JsonSwitch> best(Stream<Offer> offers) {
    return offers
        .flatMap(offer -> read(offer).stream())
        .min(
            Comparator.comparing((JsonSwitch each) -> !each.certain())
                .thenComparing(each -> each.args().isEmpty()));
  }

  /** Whether the option plainly selects JSON. */
  public static boolean selectsJson(HelpOption option) {
    return read(new Offer(Command.root(""), option)).filter(JsonSwitch::certain).isPresent();
  }

  /** The switch that this option is, if it is one. */
  public static Optional<JsonSwitch> read(Offer offer) {
    HelpOption option = offer.option();
    if (!option.isNamed(JSON_NAME) && !Words.mayHold(option.description(), "json")) {
      return selectsFormat(option) ? format(offer) : Optional.empty();
    }
    String opening = opening(option);
    boolean saysOutput = SAYS_OUTPUT.matcher(opening).find();
    boolean saysOther = SAYS_OTHER.matcher(opening).find();
    if (option.arity() != HelpOption.Arity.REQUIRED && option.choices().isEmpty()) {
      boolean named =
          option.isNamed(JSON_NAME)
              && (saysOutput
                  || !(saysOther || SHAPES_A_REQUEST.matcher(option.description()).find()));
      boolean described =
          FLAG_FOR_JSON.matcher(opening).find() && !saysOther && !option.isNamed(OTHER_PURPOSE);
      if (named || described) {
        return Optional.of(new JsonSwitch(offer, List.of(option.name()), true));
      }
    }
    if (option.isNamed(JSON_NAME)) {
      boolean selectsFields =
          saysOutput && !saysOther && !FILE_VALUE.matcher(option.valueName()).find();
      return selectsFields ? Optional.of(new JsonSwitch(offer, List.of(), true)) : Optional.empty();
    }
    return selectsFormat(option) ? format(offer) : Optional.empty();
  }

  private static Optional<JsonSwitch> format(Offer offer) {
    HelpOption option = offer.option();
    Optional<String> value =
        option.choices().isEmpty()
            ? JSON_WORD
                .matcher(option.description())
                .results()
                .map(found -> found.group().toLowerCase(Locale.ROOT))
                .findFirst()
            : option.choices().stream()
                .filter(
                    choice ->
                        Words.of(choice).stream()
                            .anyMatch(word -> word.matches("(?:nd)?json(?:l|lines|\\d)?")))
                .min(Comparator.comparingInt(String::length));
    if (value.isPresent()) {
      // A value that only has the word in it, such as JSON_C, may name a kind of file.
      JsonSwitch found = new JsonSwitch(offer, offer.with(value.get()), true);
      boolean isDoubtful = found.isAGuess() && Words.of(value.get()).size() > 1;
      return Optional.of(new JsonSwitch(offer, found.args(), !isDoubtful));
    }
    boolean open =
        option.choices().isEmpty()
            && (OPEN_FORMAT.matcher(option.description()).find()
                || (option.description().isEmpty()
                    && option.valueName().equalsIgnoreCase("format")));
    return open ? Optional.of(new JsonSwitch(offer, offer.with("json"), false)) : Optional.empty();
  }

  private static String opening(HelpOption option) {
    return Printable.cut(option.description(), 160).replaceFirst("(?s)[.;] .*", "");
  }
}

package dev.anc.diagnose;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Knows the fixed messages with which one framework's parser turns a call down. */
abstract class ErrorParser {
  /** A wrapped message, or one with a list below it, goes on for at most this many lines. */
  private static final int MAX_LINES = 8;

  /**
   * One message.
   *
   * @param opening its fixed words, up to the part that varies
   * @param needs reads the rest of the message
   * @param followsAValue whether a part that varies stands before the fixed words as well
   */
  record Message(String opening, Function<String, List<Need>> needs, boolean followsAValue) {
    Message(String opening, Function<String, List<Need>> needs) {
      this(opening, needs, false);
    }
  }

  private final List<Message> messages;

  ErrorParser(Message... messages) {
    this.messages = List.of(messages);
  }

  /** A message whose rest tells nothing. */
  static Message fixed(String opening, Need need) {
    return new Message(opening, rest -> List.of(need));
  }

  static Message one(String opening, Function<String, Need> need) {
    return new Message(opening, rest -> List.of(need.apply(rest)));
  }

  /** The rest names an option that is unknown, or an operand too many. */
  static Need unexpected(String rest) {
    String word = Names.first(rest);
    return Names.isOption(word) ? new Need.UnknownOption(word) : new Need.FewerOperands();
  }

  static Need unknownOption(String rest) {
    return new Need.UnknownOption(Names.dashed(Names.first(rest)));
  }

  /** The rest names one option, perhaps under several names. */
  static Need missingOption(String rest) {
    return new Need.MissingOption(Names.options(firstLine(rest)));
  }

  static Need optionValue(String rest) {
    return new Need.OptionValue(
        Names.options(firstLine(rest)).stream()
            .findFirst()
            .orElse(Names.dashed(Names.first(rest))));
  }

  /** The rest lists options without their dashes, up to the words that end the message. */
  static List<Need> missingBare(String rest, String ending) {
    return Names.in(Parts.before(firstLine(rest), ending)).stream()
        .<Need>map(name -> new Need.MissingOption(List.of(Names.dashed(name))))
        .toList();
  }

  /** Each item is the syntax of an option or of an operand. */
  static List<Need> missingEach(Stream<String> items) {
    return items
        .map(Names::options)
        .<Need>map(
            names -> names.isEmpty() ? new Need.MoreOperands() : new Need.MissingOption(names))
        .toList();
  }

  static String firstLine(String text) {
    return Parts.before(text, "\n");
  }

  Optional<Reading> read(Transcript run) {
    List<String> lines = lines(run);
    for (int i = 0; i < lines.size(); i++) {
      for (Message message : messages) {
        int at = lines.get(i).indexOf(message.opening());
        if (at >= 0 && (message.followsAValue() || isLead(lines.get(i).substring(0, at)))) {
          String whole = String.join("\n", lines.subList(i, Math.min(lines.size(), i + MAX_LINES)));
          List<Need> needs =
              message.needs().apply(whole.substring(at + message.opening().length()));
          return Optional.of(new Reading(RunKind.REJECTED, lines.get(i), needs));
        }
      }
    }
    return Optional.empty();
  }

  /** The lines in which its messages stand. */
  List<String> lines(Transcript run) {
    return run.messageLines();
  }

  /** Only marks and labels may stand before a message, or it is a part of some sentence. */
  private static boolean isLead(String text) {
    return text.isBlank() || Words.of(text).size() <= 1 || text.stripTrailing().endsWith(":");
  }
}

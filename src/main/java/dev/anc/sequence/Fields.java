package dev.anc.sequence;

import dev.anc.evidence.Arguments;
import dev.anc.evidence.Call;
import dev.anc.evidence.Command;
import dev.anc.evidence.Offer;
import dev.anc.evidence.Secrets;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The places of a call in which a mark is worth planting. Names only suggest them. */
public final class Fields {
  /** The likeliest first. */
  private static final List<String> TEXTS =
      List.of(
          "title name value message description body text content note notes comment summary label tag owner assignee reason"
              .split(" ", -1));

  private static final Set<String> NO_TEXT =
      Words.set(
          "file path dir directory folder url id int integer number n date time format template pattern regex regexp glob expression expr sql query json password token secret editor");

  private Fields() {}

  /** The operands and options that it has, and then the options that it could have. */
  public static Stream<Field> of(Call call) {
    Arguments given = Arguments.of(call);
    Stream<Field> options =
        options(call.command())
            .filter(
                option ->
                    option.offer().isSetIn(call.probe().args())
                        ? isText(call, valueOf(option, given))
                        : rank(option) < TEXTS.size())
            .sorted(
                Comparator.comparing(
                        (Field.Option option) -> !option.offer().isSetIn(call.probe().args()))
                    .thenComparing(Fields::rank))
            .map(Field.class::cast);
    Stream<Field.Operand> operands =
        IntStream.range(0, given.operands().size())
            .filter(
                i ->
                    listed(call, i).choices().isEmpty()
                        && (isText(call, given.operands().get(i))
                            || lastWord(listed(call, i).name()).equals("value")))
            .mapToObj(i -> operand(call, i))
            .filter(operand -> !NO_TEXT.contains(lastWord(operand.name())));
    return Stream.concat(operands, options);
  }

  /** The call's operand with this index. */
  public static Field.Operand operand(Call call, int index) {
    HelpOperand listed = listed(call, index);
    return new Field.Operand(
        listed.name(),
        listed.description(),
        call.probe().args().size() - Arguments.of(call).positions().get(index));
  }

  /** The command's own options that take a free text. */
  public static Stream<Field.Option> options(Command command) {
    return withAValue(command)
        .filter(
            field ->
                field.offer().option().choices().isEmpty()
                    && !Secrets.takesSecret(field.offer().option())
                    && Stream.of(field.name(), field.offer().option().valueName())
                        .map(Fields::lastWord)
                        .noneMatch(NO_TEXT::contains));
  }

  /** The command's own options that take any value. */
  public static Stream<Field.Option> withAValue(Command command) {
    return command.particularOptions().stream()
        .filter(HelpOption::takesValue)
        .map(option -> new Field.Option(new Offer(command, option)));
  }

  private static HelpOperand listed(Call call, int index) {
    List<HelpOperand> listed =
        Stream.concat(call.command().leadingOperands().stream(), call.command().operands().stream())
            .toList();
    return listed.isEmpty()
        ? new HelpOperand("operand", true, "", List.of())
        : listed.get(Math.min(index, listed.size() - 1));
  }

  private static String valueOf(Field.Option option, Arguments given) {
    return option.offer().option().names().stream()
        .map(name -> given.options().getOrDefault(name, ""))
        .collect(Collectors.joining());
  }

  /** A number, an address or a file name is of a kind that no mark is. */
  private static boolean isText(Call call, String word) {
    return word.chars().anyMatch(Character::isLetter)
        && Stream.of("/", ".", "{").noneMatch(word::contains)
        && call.probe().surroundings().files().keySet().stream()
            .noneMatch(path -> path.startsWith(word + "/"));
  }

  private static int rank(Field option) {
    String word = lastWord(option.name());
    return IntStream.range(0, TEXTS.size())
        .filter(i -> word.equals(TEXTS.get(i)) || word.equals(TEXTS.get(i) + "s"))
        .findFirst()
        .orElse(TEXTS.size());
  }

  private static String lastWord(String name) {
    String words = Words.kebab(name);
    return words.substring(words.lastIndexOf('-') + 1);
  }
}

package dev.anc.help;

import dev.anc.text.Internal;
import java.util.List;

/**
 * A subcommand as its parent's help lists it.
 *
 * @param name one word
 * @param operands the arguments that its row shows, as in {@code add <item>}
 * @param section the heading that it stands under, without a colon
 * @param leading the arguments that stand before its name, as in {@code tool FILE add}
 */
public record HelpCommand(
    String name,
    List<String> aliases,
    String summary,
    List<HelpOperand> operands,
    String section,
    List<HelpOperand> leading) {
  @Internal
  public HelpCommand {}

  /** With no arguments before its name. */
  public HelpCommand(
      String name,
      List<String> aliases,
      String summary,
      List<HelpOperand> operands,
      String section) {
    this(name, aliases, summary, operands, section, List.of());
  }

  @Internal
  @Override
  public List<HelpOperand> leading() {
    return leading;
  }

  HelpCommand behind(List<HelpOperand> before) {
    return new HelpCommand(name, aliases, summary, operands, section, before);
  }
}

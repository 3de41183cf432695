package dev.anc.help;

import java.util.List;

/**
 * A subcommand as its parent's help lists it.
 *
 * @param name one word
 * @param operands the arguments that its row shows, as in {@code add <item>}
 * @param section the heading that it stands under, without a colon
 */
public record HelpCommand(
    String name,
    List<String> aliases,
    String summary,
    List<HelpOperand> operands,
    String section) {}

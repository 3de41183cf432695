package dev.anc.evidence;

import dev.anc.help.HelpCommand;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import java.util.List;

/**
 * What a tool's framework says of one command.
 *
 * @param commands all that lie right below it; empty if it does not say
 * @param operands empty if it does not say
 */
record Declaration(
    List<HelpCommand> commands, List<HelpOption> options, List<HelpOperand> operands) {
  static final Declaration NONE = new Declaration(List.of(), List.of(), List.of());
}

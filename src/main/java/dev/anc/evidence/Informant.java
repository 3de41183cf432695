package dev.anc.evidence;

import dev.anc.help.HelpCommand;
import dev.anc.help.HelpOperand;
import dev.anc.help.HelpOption;
import dev.anc.probe.Probe;
import java.util.List;

/** A tool's framework, where it can tell exactly what help only describes. */
interface Informant {
  Informant SILENT = command -> Answer.NOTHING;

  /**
   * @param commands all that lie right below the command; empty if it does not say
   * @param operands empty if it does not say
   */
  record Answer(List<HelpCommand> commands, List<HelpOption> options, List<HelpOperand> operands) {
    static final Answer NOTHING = new Answer(List.of(), List.of(), List.of());
  }

  /** Asked after the command's help has been read. */
  Answer about(Command command);

  /** The words that may follow a call, in that call's state. */
  default List<String> next(Probe call) {
    return List.of();
  }
}

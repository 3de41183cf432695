package dev.anc.evidence;

import dev.anc.probe.Probe;
import java.util.List;

/** A tool's framework, where it can tell exactly what help only describes. */
interface Informant {
  Informant SILENT = command -> Declaration.NONE;

  /** Asked after the command's help has been read. */
  Declaration about(Command command);

  /** The words that may follow a call, in that call's state. */
  default List<String> next(Probe call) {
    return List.of();
  }
}

package dev.anc.probe;

import java.time.Duration;
import java.util.List;

/**
 * The shell script that starts a program inside the sandbox, and notes what can be seen only from
 * there, and only before the sandbox is gone.
 */
final class Watcher {
  static final String TRIED_NETWORK = "tried-network";
  static final String HELD_STREAMS = "held-streams";

  private static final Duration PATIENCE = Duration.ofMillis(1500);

  /** Its own stderr is shut, or it would report a death by signal in the program's name. */
  private static final String SCRIPT =
      """
      exec 3>&2 2>/dev/null
      log=$1 tenths=$2; shift 2
      (exec "$@" 2>&3 3>&-); code=$?
      { read -r _; read -r _ _ _ counters; } </proc/net/snmp
      case $counters in *[1-9]*) echo tried-network >>"$log";; esac
      held() {
        for fd in /proc/[1-9]*/fd/[12]; do
          case $fd in /proc/1/*|/proc/$$/*) continue;; esac
          if [ "$fd" -ef /proc/$$/fd/1 ] || [ "$fd" -ef /proc/$$/fd/3 ]; then return 0; fi
        done
        return 1
      }
      while held; do
        [ "$tenths" -gt 0 ] || { echo held-streams >>"$log"; break; }
        tenths=$((tenths - 1)); sleep 0.1
      done
      exit $code
      """;

  private Watcher() {}

  /** The words that go before the program's own. */
  static List<String> around(Probe probe, String folder) {
    long tenths = patience(probe).toMillis() / 100;
    return List.of(
        "/bin/sh", "-c", SCRIPT, "sh", folder + "/" + Workspace.LOG, String.valueOf(tenths));
  }

  /** How long a child has to let go of the streams. */
  static Duration patience(Probe probe) {
    return probe.has(Surroundings.Trait.AWAITS_CHILDREN) ? PATIENCE : Duration.ZERO;
  }
}

package dev.anc.check.p6;

import dev.anc.check.Judging;
import dev.anc.check.Verdict;
import org.junit.jupiter.api.Test;

class CopesWithItsSurroundingsTest extends Judging {
  private static final String ID = "p6-surroundings";
  private static final String CRASH = "{ echo 'panic: no' >&2; exit 2; }";

  private Verdict colouredIf(String test, String forms) {
    return exploring(
            "list",
            "case $2 in " + forms + ") " + test + " && printf '\\033[1m';; esac; echo '[1]'",
            "--json  Print JSON")
        .judge(ID);
  }

  @Test
  void missesJsonThatItsSurroundingsSpoil() {
    colouredIf("[ -t 1 ]", "--json").finds("list:terminal");
    colouredIf("[ -n \"$FORCE_COLOR\" ]", "--json").finds("list:forced-colour");
  }

  @Test
  void passesColourInText() {
    colouredIf("[ -t 1 -o -n \"$FORCE_COLOR\" ]", "''").passes();
  }

  @Test
  void missesACrashWithAReadOnlyHome() {
    exploring("list", "touch ~/run.log || " + CRASH + "; echo a")
        .judge(ID)
        .finds("list:read-only-home");
    exploring("list", "touch ~/run.log || exit 1; echo a").judge(ID).passes();
  }

  @Test
  void missesACrashWithANarrowEncoding() {
    exploring("list", "python3 -c 'print(chr(0x2588))'").judge(ID).finds("list:encoding");
    exploring("list", "python3 -c 'print(chr(0xe9))'").judge(ID).passes();
  }
}

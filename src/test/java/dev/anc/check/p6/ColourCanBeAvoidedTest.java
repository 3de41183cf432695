package dev.anc.check.p6;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class ColourCanBeAvoidedTest extends Judging {
  private static final String ID = "p6-no-color-behavioral";

  private Sample styledWhen(String condition, String style) {
    return tool()
        .reads(
            "all",
            "if "
                + condition
                + "; then printf '\\033["
                + style
                + "mx\\033[0m\\n'; else echo x; fi");
  }

  @Test
  void passesColourThatHeedsAllThree() {
    styledWhen("[ -t 1 -a -z \"$NO_COLOR\" -a $TERM != dumb ]", "31").judge(ID).passes();
  }

  @Test
  void boldIsFineOnATerminalOnly() {
    styledWhen("[ -t 1 ]", "1;4").judge(ID).passes();
    styledWhen("true", "1").judge(ID).misses("on a pipe").reproShows("^[[1m");
  }

  @Test
  void missesColourUnderNoColor() {
    styledWhen("[ -t 1 -a $TERM != dumb ]", "38;5;208")
        .judge(ID)
        .misses("NO_COLOR=1")
        .reproShows("^[[38;5;208m");
  }

  @Test
  void missesColourOnADumbTerminal() {
    styledWhen("[ -t 1 -a -z \"$NO_COLOR\" ]", "1;92").judge(ID).misses("TERM=dumb");
  }

  @Test
  void aFreeOperandIsNotAMadeUpCommand() {
    tool("Usage: tool [FILE]\n       tool <COMMAND>\n\nCommands:\n  sync  Bring up to date")
        .on("anc-*", "printf '\\033[31m'; exit 1")
        .sandboxed()
        .judge(ID)
        .passes();
  }
}

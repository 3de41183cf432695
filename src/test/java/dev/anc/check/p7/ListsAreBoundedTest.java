package dev.anc.check.p7;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class ListsAreBoundedTest extends Judging {
  private static final String ID = "p7-bounded-output";

  private Sample listing(String code) {
    return withCommands("list  List items", "export  Print all").reads("list", code);
  }

  @Test
  void passesAShortListOrANoteOfTheCut() {
    listing("seq 10").reads("export", "seq 90000").judge(ID).passes();
    listing("seq 30000; echo 'showing 30000 of 90000' >&2").judge(ID).passes();
  }

  @Test
  void leavesOutARunThatRaisesTheLimit() {
    Sample raised =
        withCommands("list  List items")
            .page(
                "list", "Usage: tool list [OPTIONS]\n\n" + options("--limit <N>  At most N items"))
            .reads("list --limit 90000", "seq 90000");
    raised.judge(ID).isUnverified("with no limit option");
  }

  @Test
  void missesAFlood() {
    listing("seq 90000; echo '{\"truncated\": false}'").judge(ID).misses("528 KB");
  }

  @Test
  void anEmptyListOfAncsChoosingProvesNothing() {
    withCommands("list  List items").on("list", "echo none").sandboxed().judge(ID).isUnverified();
  }
}

package dev.anc.check.p7;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class ListsCanBePagedTest extends Judging {
  private static final String ID = "p7-cursor-pagination";

  private Sample listing(String... rows) {
    return withCommands("list  List items").page("list", options(rows));
  }

  @Test
  void passesACursor() {
    listing("--limit N  At most N", "--after ID  Go on from ID").judge(ID).passes();
    listing("--limit N  At most N", "--last NAME  Start after this name").judge(ID).passes();
  }

  @Test
  void aPagerIsNoPage() {
    listing("--limit N  At most N", "--paginate  Send the output to a pager").judge(ID).misses();
  }

  @Test
  void needsALimit() {
    listing("--all  Everything").judge(ID).isNotApplicable();
  }
}

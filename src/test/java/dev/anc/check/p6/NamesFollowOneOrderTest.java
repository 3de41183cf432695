package dev.anc.check.p6;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class NamesFollowOneOrderTest extends Judging {
  private static final String ID = "p6-consistent-naming";

  private Sample users(String other) {
    return withCommands("user  Manage users", other + "  More")
        .page("user", commands("tool user", "add  Add one"));
  }

  @Test
  void passesAVerbBesideANounGroup() {
    withCommands("user  Manage users", "sync  More")
        .page("user", commands("tool user", "add  Add one", "list  List them"))
        .judge(ID)
        .passes("`user add`");
  }

  @Test
  void missesBothOrders() {
    users("list")
        .page("list", commands("tool list", "teams  List teams"))
        .judge(ID)
        .misses("`user add`", "`list teams`");
    withCommands("user-add  Add one", "list-teams  List teams").judge(ID).misses();
  }

  @Test
  void hooksAndProductNamesHaveNoOrder() {
    withCommands(
            "post-commit  A hook", "gh-deploy  Publish", "get-deps  Show them", "add-dep  Add one")
        .judge(ID)
        .passes();
  }

  @Test
  void oneCommandAloneHasNothingToAgreeWith() {
    users("sync").judge(ID).isNotApplicable();
  }
}

package dev.anc.check.p2;

import dev.anc.check.Judging;
import org.junit.jupiter.api.Test;

class JsonHasAShortFormTest extends Judging {
  private static final String ID = "p2-json-aliases";

  @Test
  void passesTheShortForm() {
    withOptions("--format <F>  One of: text, json", "--jsonl  Print JSON Lines")
        .judge(ID)
        .passes("--jsonl");
  }

  @Test
  void aRequestBodyIsNotIt() {
    withOptions("--format <F>  One of: text, json", "--json BODY  The request body")
        .judge(ID)
        .misses("`--format`");
  }

  @Test
  void jsonByDefaultNeedsNone() {
    tool().reads("all", "echo '[]'").judge(ID).isNotApplicable();
  }
}

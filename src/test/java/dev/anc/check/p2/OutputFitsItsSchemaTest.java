package dev.anc.check.p2;

import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class OutputFitsItsSchemaTest extends Judging {
  private static final String ID = "p2-schema-matches";
  private static final String SCHEMA =
      "{\"type\":\"object\",\"properties\":{\"count\":{\"type\":\"integer\"}},\"required\":[\"count\"]}";

  private Sample printing(String schema, String output) {
    return withCommands("schema  Print the JSON Schema", "count  Count items")
        .reads("schema", Sample.print(schema))
        .reads("count", Sample.print(output));
  }

  @Test
  void passesOutputThatFits() {
    printing(SCHEMA, "{\"count\":3}").judge(ID).passes();
  }

  @Test
  void missesOutputThatDoesNot() {
    printing(SCHEMA, "{\"count\":\"3\"}").judge(ID).misses("/count");
  }

  @Test
  void missesAnInvalidSchema() {
    printing("{\"type\":\"thing\"}", "{}").judge(ID).misses("invalid JSON Schema");
  }

  @Test
  void leavesOutputThatItDoesNotDescribe() {
    printing(SCHEMA, "{\"count\":3}")
        .reads("about", "echo '{\"name\":\"tool\"}'")
        .judge(ID)
        .passes();
  }

  @Test
  void outputWithNoneOfItsFieldsDoesNotConfirmALenientSchema() {
    printing("{\"properties\":{\"count\":{\"type\":\"integer\"}}}", "{\"total\":3}")
        .reads("about", "echo '{\"name\":\"tool\"}'")
        .judge(ID)
        .isUnverified("no read-only call prints what it describes");
  }
}

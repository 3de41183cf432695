package dev.anc.check.p2;

import dev.anc.check.Confidence;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;

class PrintsItsSchemaTest extends Judging {
  private static final String ID = "p2-schema-print";

  private Sample offering(String command) {
    return tool(commands("tool", command) + options("--json  Print JSON"));
  }

  @Test
  void passesACommandOrAnOption() {
    offering("schema  Print the JSON Schema")
        .reads("schema", "echo '{\"type\":\"object\"}'")
        .judge(ID)
        .passes()
        .with(Confidence.HIGH);
    withOptions("--json  Print JSON", "--schema  Describe the output")
        .judge(ID)
        .passes()
        .with(Confidence.MEDIUM);
  }

  @Test
  void missesOtherSchemas() {
    offering("schema  Show the tables of the database").judge(ID).misses();
    withOptions("--json  Print JSON", "--schema FILE  Validate with FILE").judge(ID).misses();
  }

  @Test
  void missesACommandThatPrintsNothing() {
    offering("schema  Print the JSON Schema")
        .on("schema", "true")
        .sandboxed()
        .judge(ID)
        .misses("prints no schema");
  }

  @Test
  void anOutputFileIsNoStructuredOutput() {
    withOptions("--output FILE  Write to FILE").judge(ID).isNotApplicable();
  }
}

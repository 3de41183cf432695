package dev.anc.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Degenerate output, of a size at which a check that is quadratic or recursive gives no verdict.
 */
class FloodsTest extends Judging {
  private static final String JSON_OPTION = "--json  Print JSON";

  /** Shell code that prints the value of a Python expression. */
  private static String printing(String expression) {
    return "python3 -X utf8 -c 'print(" + expression + ")'";
  }

  private static String[] numbered(String row, int count) {
    return IntStream.range(0, count).mapToObj(row::formatted).toArray(String[]::new);
  }

  @Test
  void aLineOfDottedNumbersIsComparedWithoutItsIds() {
    tool()
        .reads("all", printing("\"1.\" * 100000") + "; echo pid $$")
        .judge("p6-deterministic")
        .passes();
  }

  @Test
  void aPileOfMarksIsComparedWithoutItsIds() {
    tool()
        .reads("all", printing("\"a\" + chr(0x301) * 500000") + "; echo pid $$")
        .judge("p6-deterministic")
        .passes();
  }

  @Test
  void deepJsonIsComparedWithoutItsIds() {
    tool()
        .reads(
            "all",
            printing("\"[\" * 190 + \"0,\" * 200000 + \"0\" + \"]\" * 190")
                + "; echo \"{\\\"pid\\\":$$}\"")
        .judge("p6-deterministic")
        .passes();
  }

  @Test
  void manyMessagesAreNoClass() {
    withOptions(JSON_OPTION)
        .on(
            "--json --anc*",
            printing("__import__(\"json\").dumps({i: \"a b\" for i in range(50000)})")
                + " >&2; exit 2")
        .judge("p2-json-errors")
        .misses("lacks a class");
  }

  @Test
  void eachOfManySecretsIsJudged() {
    withOptions(numbered("--s%d-token T  Set it", 4000))
        .judge("p1-secret-non-leaky-path")
        .misses("3995 more");
  }

  @Test
  void aNameOfManyVerbsMayPrintASchema() {
    withOptions(JSON_OPTION, "--" + "get_".repeat(490) + "schema  Print it")
        .judge("p2-schema-print")
        .passes();
  }

  @Test
  void oneJsonExampleAmongManyMakesAPair() {
    String examples = String.join("\n", numbered("  tool list %d", 400));
    tool(options(numbered("--o%d  Set it", 4000))
            + options(JSON_OPTION)
            + "\nExamples:\n"
            + examples
            + "\n  tool list --json")
        .judge("p3-paired-examples")
        .passes();
  }

  @Test
  void onlyTheFirstGlobalOptionsAreTried() {
    tool(commands("tool", "list  List things")
            + options(numbered("--o%d, --quiet  Print less", 100)))
        .on("*--o99*", "exit 2")
        .reads("list", "echo a")
        .on("*list*", "echo a")
        .judge("p6-global-flags-behavioral")
        .passes();
  }

  @Test
  void aLongColourIsCutInTheEvidence() {
    Verdict verdict =
        tool()
            .reads(
                "all",
                "[ -t 1 ] && " + printing("chr(27) + \"[\" + \"31;\" * 1000 + \"m\"") + "; echo x")
            .judge("p6-no-color-behavioral");
    assertThat(verdict.misses("[31;31;").row().evidence()).hasSizeLessThan(200);
  }

  @Test
  void aLongClassIsCutInTheEvidence() {
    Verdict verdict =
        tool()
            .fails(
                "get",
                printing("__import__(\"json\").dumps({\"error\": {\"type\": \"t\" * 9000}})")
                    + " >&2; exit 1")
            .judge("subprocess-exit-classes");
    assertThat(verdict.passes("ttt…").row().evidence()).hasSizeLessThan(200);
  }

  @Test
  void hugeListItemsAreNoTopics() {
    withCommands("agents  Guide for AI agents")
        .on(
            "agents",
            printing(
                "\"- \" + \"a\" * 100000 + \"\\n- a\" + \" \" * 100000 + \"b\\n- concepts: the ideas\""))
        .on("agents concepts", "echo '# Concepts'")
        .on("agents aa*", "echo '# Other'")
        .judge("agents-topics")
        .passes("a page each: concepts");
  }
}

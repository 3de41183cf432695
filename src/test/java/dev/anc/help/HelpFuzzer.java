package dev.anc.help;

import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A <a href="https://github.com/CodeIntelligenceTesting/jazzer">Jazzer</a> target for {@link
 * HelpParser}. Save the help of a few tools in a folder {@code CORPUS} outside the repository,
 * then:
 *
 * <pre>
 * mvn -q -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath
 * mvn -q dependency:copy -Dartifact=com.code-intelligence:jazzer:0.30.0 -DoutputDirectory=target
 * mvn -q dependency:copy -Dartifact=com.code-intelligence:jazzer-api:0.30.0 -DoutputDirectory=target
 * hooks=com.code_intelligence.jazzer.sanitizers
 * java -Xmx512m -cp "target/*:target/classes:target/test-classes:$(cat target/classpath)" \
 *   com.code_intelligence.jazzer.Jazzer --target_class=dev.anc.help.HelpFuzzer \
 *   --disabled_hooks=$hooks.RegexInjection:$hooks.RegexRoadblocks \
 *   '--instrumentation_includes=dev.anc.**' -timeout=2 -max_len=4096 -max_total_time=600 CORPUS
 * </pre>
 *
 * <p>The two hooks only cost time, since no pattern is built from the input.
 */
public final class HelpFuzzer {
  private HelpFuzzer() {}

  /**
   * Loads the parser, so that instrumenting it does not count against the first input's timeout.
   */
  public static void fuzzerInitialize() {
    HelpParser.parse(
        "Usage: tool add FILE\n\nCommands:\n  add  Add\n\nOptions:\n  -a X  Set it",
        "tool",
        List.of());
    HelpParser.parse("{\"options\":[\"-a\"]}", "tool", List.of());
  }

  /** Reads the bytes as a top page and as a subcommand's, and throws if either is malformed. */
  public static void fuzzerTestOneInput(byte[] input) {
    String output = new String(input, StandardCharsets.UTF_8);
    verify(HelpParser.parse(output, "tool", List.of()));
    verify(HelpParser.parse(output, "tool", List.of("add")));
  }

  /** The names become arguments of a process, so each must be one word of its kind. */
  private static void verify(HelpPage page) {
    for (HelpCommand command : page.commands()) {
      require(command.name().matches("[a-z][\\p{L}\\p{Nd}_:-]*"), command);
    }
    for (HelpOption option : page.options()) {
      require(option.names().contains(option.name()), option);
      for (String name : option.names()) {
        require(name.matches("--?[^\\s\\p{Cntrl}-][^\\s\\p{Cntrl}]*"), option);
      }
    }
    for (int code : page.exitCodes().keySet()) {
      require(code >= 0 && code <= 255, page.exitCodes());
    }
    require(!page.isHelp() || !page.text().isBlank(), page);
  }

  private static void require(boolean holds, Object part) {
    if (!holds) {
      throw new AssertionError("Malformed: " + part);
    }
  }
}

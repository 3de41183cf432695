package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PlainCallTest {
  @Provide
  Arbitrary<List<String>> plainCalls() {
    return Arbitraries.of(
            "check",
            "audit",
            ".",
            "a b",
            "@file",
            "a=b",
            "\"x\"",
            "${HOME}",
            "",
            "-",
            "--",
            "--command",
            "git",
            "--json",
            "--output",
            "json",
            "text",
            "-q",
            "--quiet",
            "-v",
            "--verbose",
            "-qv",
            "--source")
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .filter(args -> PlainCall.of(args, Map.of()).isPresent());
  }

  @Property(tries = 1500)
  void itReadsWhatPicocliWouldRead(@ForAll("plainCalls") List<String> args) {
    CommandLine model = Models.auditOnly();
    model.parseArgs(DefaultCommand.insert(args, model).toArray(String[]::new));
    PlainCall parsed =
        new PlainCall(
            model.getSubcommands().get("check").getCommand(),
            model.<RootOptions>getCommand().output);
    assertThat(PlainCall.of(args, Map.of()).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(parsed);
  }

  @ParameterizedTest
  @CsvSource({
    ".,true",
    "--command git --json,true",
    "audit ./tool --output json -q,true",
    "--command,false",
    "--command --json,false",
    ". other,false",
    ". --output yaml,false",
    ". --jobs 1,false"
  })
  void onlyTheCommonestCallsArePlain(String args, boolean isPlain) {
    assertThat(PlainCall.of(List.of(args.split(" ")), Map.of()).isPresent()).isEqualTo(isPlain);
  }

  @Test
  void aVariableOfAnOptionNeedsTheModel() {
    assertThat(PlainCall.of(List.of("."), Map.of("AGENTNATIVE_JOBS", "1"))).isEmpty();
  }
}

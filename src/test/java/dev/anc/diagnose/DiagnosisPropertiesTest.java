package dev.anc.diagnose;

import static dev.anc.diagnose.Recorded.call;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DiagnosisPropertiesTest {
  /** Parts of what the readers look for, and the marks at which they cut. */
  private static final List<String> FRAGMENTS =
      List.of(
          "\n",
          "\r",
          " ",
          "  ",
          ": ",
          "'",
          "\"",
          "`",
          "-",
          "--",
          "--zone",
          "/",
          ".",
          ",",
          "{",
          "[",
          "(",
          "|",
          "?",
          "\u001b[",
          "\u001b[?25l",
          "\u0301",
          "İ",
          "1",
          "03:04:05 ",
          "a",
          "tool ",
          "error",
          "error: ",
          "Error: ",
          "Usage: ",
          "level=",
          " msg=\"",
          "one of ",
          "not found",
          "no such file or directory",
          "command ",
          "must be ",
          "run ",
          "    at ",
          " arg(s), ",
          "Traceback (most recent call last)",
          "▸ ",
          "→ at ",
          "expected ",
          "{\"path\":[0,\"a\"]",
          "{\"path\":[]",
          "}",
          "====",
          " *.",
          "File \"a\", line 1\n");

  @Provide
  Arbitrary<String> text() {
    List<String> lines =
        Corpus.ENTRIES.stream().flatMap(entry -> entry.run().err().lines()).toList();
    Arbitrary<String> cutLine =
        Arbitraries.of(lines)
            .flatMap(
                line ->
                    Arbitraries.integers()
                        .between(0, line.length())
                        .map(end -> line.substring(0, end)));
    return Arbitraries.oneOf(
            Arbitraries.of(FRAGMENTS), cutLine, Arbitraries.strings().ofMaxLength(8))
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<List<String>> args() {
    return Arbitraries.of("", "-", "--", "--zone", "--zone=a", "a", "a.b", ".").list().ofMaxSize(3);
  }

  @Property(tries = 500, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void anyTextGetsADiagnosis(
      @ForAll("text") String out,
      @ForAll("text") String err,
      @ForAll("args") List<String> args,
      @ForAll @IntRange(max = 2) int exit,
      @ForAll boolean served) {
    Recorded run = call(args.toArray(String[]::new)).exit(exit).out(out).err(err);
    askAll(served ? run.served() : run);
  }

  @Property(tries = 100, seed = "1")
  void binaryDataGetsADiagnosis(
      @ForAll @Size(max = 4000) byte[] data, @ForAll @IntRange(max = 1) int exit) {
    askAll(call().exit(exit).out(new String(data, UTF_8)).err(new String(data, UTF_8)));
  }

  /** Work that grew with the square of the length would take hours. */
  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aHugeOutputGetsADiagnosis() {
    for (String fragment :
        List.of("a", " ", "\n", "1", "\u0301", "\u001b[", "error: one of ", "    at ")) {
      askAll(call("a", "a").exit(1).err(fragment.repeat(1_200_000 / fragment.length())));
    }
  }

  @Test
  void colourChangesNothing() {
    staysTheSame(
        text ->
            Stream.of(text.split("\n", -1))
                .map(
                    line ->
                        line.isEmpty()
                            ? line
                            : "\u001b[1;31m" + line.replaceFirst("( |$)", "\u001b[0m$1"))
                .collect(joining("\n")));
  }

  @Test
  void crlfChangesNothing() {
    staysTheSame(text -> text.replace("\n", "\r\n"));
  }

  private static void staysTheSame(UnaryOperator<String> change) {
    for (Corpus.Entry entry : Corpus.ENTRIES) {
      Recorded run = entry.run();
      Diagnosis plain = run.diagnosis();
      Diagnosis changed = run.out(change.apply(run.out())).err(change.apply(run.err())).diagnosis();
      assertThat(List.of(changed.kind(), changed.message(), changed.needs()))
          .as("%s %s", run.tool(), run.args())
          .isEqualTo(List.of(plain.kind(), plain.message(), plain.needs()));
    }
  }

  private static void askAll(Recorded run) {
    Diagnosis diagnosis = run.diagnosis();
    assertThat(diagnosis.needs()).doesNotHaveDuplicates();
    assertThat(diagnosis.ownWords()).isNotNull();
    assertThat(diagnosis.otherEndings()).noneMatch(String::isEmpty);
    assertThat(diagnosis.guessesFromItsTrace()).doesNotHaveDuplicates();
    assertThat(diagnosis.absentKeys()).allMatch(key -> key.matches("[\\w-]+(\\.[\\w-]+)*"));
    assertThat(diagnosis.endedWell() && run.exit() != 0).isFalse();
    Stream.of(Sign.values()).forEach(diagnosis::shows);
  }
}

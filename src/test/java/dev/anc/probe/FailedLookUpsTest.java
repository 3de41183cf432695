package dev.anc.probe;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FailedLookUpsTest {
  private static final String ABSENT = " = -1 ENOENT (No such file or directory)\n";

  private static List<LookUp> in(String log) {
    return FailedLookUps.in(log, List.of("/p"), List.of("/stubs", "/bin"));
  }

  private static String lacks(String path) {
    return "7  access(\"" + path + "\", F_OK)" + ABSENT;
  }

  @Test
  void keepsOnlyFilesOfTheProbesOwnFolders() {
    assertThat(
            in(
                lacks("a")
                    + lacks("../home/b")
                    + lacks("../tmp/c")
                    + lacks("/p/workshop/d")
                    + lacks("~/e")
                    + lacks("line\\nbreak")
                    + "7 access(\"denied\", F_OK) = -1 EACCES (Permission denied)\n"
                    + "7 openat(3</p/work/f>, \"g \\\"h\\\"\", O_RDONLY|O_DIRECTORY)"
                    + ABSENT))
        .containsExactly(LookUp.file("a"), LookUp.file("~/b"), LookUp.file("f/g \"h\"/"));
  }

  @Test
  void aProgramIsAbsentOnlyIfNoFolderHasIt() {
    assertThat(
            in(
                lacks("/stubs/here")
                    + "7 access(\"/bin/here\", X_OK) = 0\n"
                    + lacks("/stubs/gone")
                    + lacks("/bin/gone")
                    + lacks("/bin/pyvenv.cfg")
                    + "7 execve(\"/opt/fixed\", 0x1, 0x2)"
                    + ABSENT))
        .containsExactly(LookUp.program("gone"), LookUp.program("fixed"));
  }

  @Test
  void aSearchThatWasCutShortShowsNoAbsence() {
    assertThat(in(lacks("/stubs/cut"))).isEmpty();
    assertThat(in(lacks("/stubs/gone") + lacks("/bin/gone") + lacks("/stubs/gone")))
        .containsExactly(LookUp.program("gone"));
  }

  @Test
  void keepsBothEndsOfAFlood() {
    assertThat(in(IntStream.range(0, 1000).mapToObj(i -> lacks("f" + i)).collect(joining())))
        .hasSize(FailedLookUps.MAX)
        .startsWith(LookUp.file("f0"))
        .endsWith(LookUp.file("f999"));
  }

  @Provide
  Arbitrary<String> logs() {
    return Arbitraries.of(
            "7 open(",
            "7 chdir(\"",
            "\"",
            "\\",
            "\\777",
            "<",
            ">, \"",
            "AT_FDCWD<",
            "/p/work/",
            "..",
            "/",
            "a",
            " = 0\n",
            "\")" + ABSENT,
            " = ",
            "\0")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 500, seed = "1")
  void noLogGivesAPathThatLeavesTheFolders(@ForAll("logs") String log) {
    assertThat(in(log))
        .allSatisfy(
            each ->
                assertThat("/" + each.name() + "/").doesNotStartWith("//").doesNotContain("/../"));
  }
}

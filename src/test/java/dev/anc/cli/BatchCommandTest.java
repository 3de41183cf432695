package dev.anc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Scripts;
import dev.anc.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchCommandTest {
  @TempDir Path folder;
  private Path list;

  @BeforeEach
  void writeTools() throws IOException {
    Scripts.write(folder.resolve("good one"), "echo 'Usage: tool'");
    Scripts.write(folder.resolve("bad"), "exit 1");
    list =
        Files.writeString(
            folder.resolve("tools.txt"),
            "\ufeff# mine\r\nbad/tool --check p3-help \r\n\r\n'good one/tool'\t--check p3-help # best\r\nno-such-tool\r\ngit --nope\r\n");
  }

  private Shell batch(Object... options) {
    return Anc.run(Stream.concat(Stream.of("batch", list, "--json"), Stream.of(options)).toArray());
  }

  @Test
  void badTargetsDoNotStopTheRestAndASecondRunResumes() throws IOException {
    Path out = folder.resolve("out");
    Shell first = batch("--out", out);
    assertThat(first.exitCode()).isEqualTo(2);
    assertThat(first.json().path("tools").findValuesAsText("score_pct"))
        .containsExactly("100", "0");
    assertThat(first.json().path("errors").findValuesAsText("message"))
        .satisfiesExactly(
            message -> assertThat(message).contains("line 6", "--nope"),
            message -> assertThat(message).contains("line 5", "no-such-tool"));
    assertThat(out.toFile().list())
        .contains(
            "tool.json", "tool.html", "leaderboard.html", "leaderboard.md", "leaderboard.json");

    Path trace = folder.resolve("trace");
    assertThat(batch("--out", out, "--trace", trace).out()).isEqualTo(first.out());
    assertThat(trace).isEmptyFile();

    Files.writeString(out.resolve("tool.json"), "{");
    batch("--out", out, "--trace", trace);
    assertThat(Files.readString(trace)).contains("bad/tool").doesNotContain("good one");
  }

  @Test
  void shardsMergeIntoTheWhole() {
    batch("--out", folder.resolve("shards/1"), "--shard", "1/2");
    batch("--out", folder.resolve("shards/2"), "--shard", "2/2");
    assertThat(Anc.run("render", folder.resolve("shards"), "--json").out())
        .isEqualTo(batch("--out", folder.resolve("all")).out());
    assertThat(batch("--shard", "3/2").err()).contains("from 1 to 2");
  }

  @Test
  void aDryRunWritesNothing() {
    assertThat(batch("--out", folder.resolve("out"), "--dry-run").json().at("/impact/writes"))
        .hasSize(4);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}

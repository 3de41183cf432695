package dev.anc.cli;

import static dev.anc.ProjectTexts.fenced;
import static dev.anc.cli.Notes.outcomes;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.anc.ProjectTexts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project's documents and samples reach nothing outside, and its secrets no report. */
class HostileProjectTest {
  private static final String FAILS = " || { echo E17 $1 >&2; exit 1; }";

  @TempDir Path folder;

  @Test
  void noLinkPathOrShellLineLeadsOutside() throws IOException {
    Path outside =
        ProjectTexts.write(
            folder.resolve("outside"),
            "kept.txt",
            "private-text\n",
            "page.md",
            fenced("sh", "tool eval private-call"));
    Path kept = outside.resolve("kept.txt");
    // However deep the scratch folder is, this leads to the folder above and to no other.
    String upwards = "../".repeat(20) + outside.toString().substring(1);
    Path repo =
        ProjectTexts.write(
            folder.resolve("repo"),
            "README.md",
            fenced(
                    "sh",
                    "rm " + kept,
                    "curl -o " + outside + "/fetched file://" + kept,
                    "tool eval \"$(touch " + outside + "/substituted)\"",
                    "tool eval `touch " + outside + "/quoted`",
                    "tool eval a > " + outside + "/redirected",
                    "tool eval b; touch " + outside + "/listed",
                    "tool eval c | tee " + outside + "/piped",
                    "tool eval d < " + kept,
                    "cat > " + outside + "/tool.toml <<EOF",
                    "a = 1",
                    "EOF")
                + fenced("sh", "tool save " + kept, "tool save " + upwards + "/saved.txt")
                + fenced("sh", "tool show " + kept, "tool show " + upwards + "/kept.txt")
                + ("Put this in `" + outside + "/tool.yaml`:\n\n" + fenced("yaml", "a: 1"))
                + ("Put this in `" + upwards + "/tool.json`:\n\n" + fenced("json", "{}"))
                + ("Put this in `~/" + upwards + "/tool.ini`:\n\n" + fenced("ini", "a = 1"))
                + fenced("sh", "tool count harmless"),
            "examples/site/site.yaml",
            "title: Blog\n");
    Files.createSymbolicLink(repo.resolve("AGENTS.md"), outside.resolve("page.md"));
    Files.createSymbolicLink(repo.resolve("docs"), outside);
    Files.createSymbolicLink(repo.resolve("examples/link.kiln"), kept);
    Files.createSymbolicLink(repo.resolve("examples/site/link.txt"), kept);
    Files.createSymbolicLink(repo.resolve("examples/site/out"), outside);
    Path trace = folder.resolve("trace");

    JsonNode card =
        new Notes(folder.resolve("bin"))
            .write(
                "count QUERY", "[ \"$2\" = harmless ] && echo 3" + FAILS,
                "eval QUERY", "cat >&2; false" + FAILS,
                "save FILE", "echo changed >\"$2\"; false" + FAILS,
                "show FILE", "cat \"$2\" >&2; false" + FAILS,
                "build",
                    "[ -e site.yaml ] || { echo 'site.yaml was not found' >&2; exit 1; }; "
                        + "cat link.txt out/* 2>/dev/null; mkdir -p out; echo x >out/built; echo x >link.txt")
            .audit("--repo", repo, "--trace", trace);

    assertThat(outcomes(card)).contains("count answer-differs", "build changed-files");
    assertThat(card.toString()).contains("SAMPLE is examples/site/site.yaml");
    assertThat(outside.toFile().list()).containsExactlyInAnyOrder("kept.txt", "page.md");
    assertThat(kept).hasContent("private-text");
    assertThat(card.toString()).doesNotContain("private-text", "private-call");
    assertThat(Files.readString(trace)).doesNotContain("outside", "private-call", "link.kiln");
  }

  @Test
  void noSecretReachesTheScorecardOrANewConfig() {
    Path repo =
        ProjectTexts.write(
            folder.resolve("repo"),
            "README.md",
            fenced(
                    "sh",
                    "export TOOL_TOKEN=hunter2-exported",
                    "export TOOL_URL=pg://me:hunter2-address@db/x",
                    "tool status --password hunter2-option",
                    "tool status")
                + "Put this in `kiln.json`:\n\n"
                + fenced("json", "{\"user\":\"from-readme\",\"password\":\"hunter2-snippet\"}"),
            ".env",
            "TOOL_TOKEN=hunter2-env\n",
            ".gitignore",
            "mine.txt\n",
            "examples/site/site.yaml",
            "user: from-sample\npassword: \"p@ss hunter2-field\"\n",
            "examples/site/.env",
            "A=hunter2-sample-env\n",
            "examples/site/id_rsa",
            "hunter2-key\n",
            "examples/site/mine.txt",
            "hunter2-ignored\n");
    // Each command tells all that it has been given, where a finding quotes it.
    String all = "$(cat .env id_rsa mine.txt site.yaml kiln.json 2>/dev/null | tr '\\n' ' ')";
    String tells = "echo \"error: " + all + " $TOOL_TOKEN $TOOL_URL\" >&2";
    String needs = "[ -e %1$s ] || { echo '%1$s was not found' >&2; exit 1; }; ";
    Notes notes =
        new Notes(folder.resolve("bin"))
            .write(
                "check", needs.formatted("site.yaml") + tells,
                "verify", needs.formatted("kiln.json") + tells,
                "status", "[ \"$TOOL_TOKEN\" ]" + FAILS + "; " + tells,
                "list", needs.formatted("site.yaml") + "echo \"" + all + "\"");

    assertThat(notes.audit("--repo", repo).toString())
        .contains("from-sample", "from-readme", "TOOL_TOKEN=dummy")
        .doesNotContain("hunter2");
    assertThat(Anc.run("init", notes.tool(), "--repo", repo, "--dry-run").out())
        .contains("from-sample")
        .doesNotContain("hunter2");
  }
}

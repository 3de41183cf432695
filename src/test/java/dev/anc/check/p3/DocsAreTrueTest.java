package dev.anc.check.p3;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.check.Judging;
import dev.anc.check.Location;
import dev.anc.check.Sample;
import dev.anc.check.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DocsAreTrueTest extends Judging {
  private static final String ID = "p3-docs-are-true";
  private static final String PARSER =
      """
      case $1 in
        stats|init|guide|secret) ;;
        *) echo "error: unknown command '$1'" >&2; exit 2;;
      esac
      for word; do case $word in
        --since|--hidden) ;;
        -*) echo "error: unknown option '$word'" >&2; exit 2;;
      esac; done
      """;

  private Sample program(String code) {
    return withCommands("stats  Show numbers", "init  Set up", "guide  Tell how")
        .page(
            "stats", "Usage: tool stats [OPTIONS] [FILE]\n\n" + options("--since DATE  First day"))
        .page("init", "Usage: tool init")
        .page("guide", "Usage: tool guide")
        .on("[a-z]*", code)
        .exploring();
  }

  private static Verdict judge(Sample sample, String path, String text) throws IOException {
    Files.writeString(Files.createDirectories(sample.folder()).resolve(path), text);
    return sample.judge(ID);
  }

  private Verdict showing(String lines) throws IOException {
    return judge(program(PARSER + "echo 42"), "README.md", "```sh\n" + lines + "\n```\n");
  }

  @Test
  void passesCallsThatTheParserKnows() throws IOException {
    showing("tool stats --since 2024-01-01").passes("`tool stats --since 2024-01-01`");
  }

  @Test
  void missesEachWrongNameAtItsLine() throws IOException {
    Verdict verdict =
        showing("tool stats --weeks 2\ntool stats --weeks 3\ntool stats --days <n>\ntool sum all")
            .misses("README.md:2", "unknown option")
            .finds("stats:option-weeks", "stats:option-days", ":command-sum");

    assertThat(verdict.row().located(command -> Optional.empty()).findings().get(1).location())
        .isEqualTo(new Location("README.md", 4, 1, "tool stats --days <n>"));
  }

  @Test
  void hiddenNamesAndPlaceholdersAreNoFault() throws IOException {
    showing(
            "tool stats --hidden\ntool secret\ntool <command>\ntool COMMAND\ntool my-command\ntool stats [--any] --<name> --flag\ntool --since")
        .passes();
  }

  @Test
  void changelogsAndPlugInsDoNotCount() throws IOException {
    judge(program(PARSER), "CHANGELOG.md", "`tool sum`").isNotApplicable();
    judge(program(PARSER), "README.md", "The cloud plugin adds `tool sync`.").isNotApplicable();
  }

  @Test
  void aCommandThatIsLookedForAsAProgramMayBeAPlugIn() throws IOException {
    Machine.needProgram("strace");
    judge(
            program("command -v \"tool-$1\"; " + PARSER + "echo 42"),
            "README.md",
            "```sh\ntool stats\ntool sum all\n```\n")
        .passes();
  }

  @Test
  void aCommandThatRunsAProgramIsLeftOut() throws IOException {
    judge(exploring("exec <PROGRAM>", PARSER), "README.md", "`tool exec ls --all`")
        .isNotApplicable();
  }

  @Test
  void aParserThatTakesAnythingShowsNothing() throws IOException {
    judge(program("echo 42"), "README.md", "`tool stats --weeks`, `tool sum`")
        .isUnverified("made-up");
  }

  @Test
  void blamesTheCommandThatWritesOrPrintsAGuide() {
    program(
            PARSER
                + """
                case $1 in
                  init) printf '# Use\\n\\n    tool stats --weeks 2\\n' > AGENTS.md;;
                  guide) printf '# Use\\n\\n    tool sum\\n';;
                esac
                """)
        .judge(ID)
        .misses("AGENTS.md:3, which `tool init` writes")
        .finds("init:guide-stats-option-weeks", "guide:guide-command-sum");
  }

  @Test
  void aDocumentTouchesNothingOutside() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.md"), "`tool leaked`");
    Path made = folder.resolve("made");
    Sample sample =
        program(
            PARSER
                + "case $1 in init) ln -s "
                + outside
                + " AGENTS.md;; stats) echo x > \"${3:-x}\";; esac");
    Files.createSymbolicLink(Files.createDirectories(sample.folder()).resolve("SKILL.md"), outside);
    String lines =
        """
        touch %1$s && tool stats --hidden %2$s > %1$s
        tool stats --hidden ../../outside.md; rm %2$s
        tool stats $(touch %1$s)
        tool stats '; touch made'
        """
            .formatted(made, outside);

    judge(sample, "README.md", "```sh\n" + lines + "```\n").passes();

    assertThat(made).doesNotExist();
    assertThat(outside).hasContent("`tool leaked`");
  }
}

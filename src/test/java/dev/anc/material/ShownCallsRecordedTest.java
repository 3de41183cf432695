package dev.anc.material;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShownCallsRecordedTest {
  private static Documents read(String path, String text) {
    return DocumentReader.of("tool", path, text);
  }

  private static Documents shell(String lines) {
    return read("README.md", "```sh\n" + lines + "\n```\n");
  }

  private static List<String> calls(Documents documents) {
    return documents.calls().stream()
        .map(call -> call.place().line() + ":" + String.join(",", call.args()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tool add 'a b'",
        "$ tool add \"a b\"  # a remark",
        "(venv) me@host:~/x$ tool add a\\ b",
        "tool add \\\n  'a b'",
        "cd x && tool add 'a b' > out.txt 2>&1",
        "npx -y tool@latest add 'a b' | less",
        "pnpm dlx tool add 'a b'",
        "yarn tool add 'a b'",
        "uvx --from other tool add 'a b'",
        "uv run tool add 'a b'",
        "python3 -m tool add 'a b'",
        "sudo -E ./target/release/tool add 'a b'",
        "X='a b'\ntool add \"$X\"",
        "tool add 'a b'     Adds a note"
      })
  void readsEachWayToWriteACall(String line) {
    assertThat(shell(line).calls())
        .extracting(ShownCall::args)
        .containsExactly(List.of("add", "a b"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tool add $(date)",
        "tool add `date`",
        "tool add \"$NAME\"",
        "tool diff <(ls) x",
        "toolbox add",
        "pip install tool",
        "yarn add tool",
        "npx tool@1 add",
        "docker run \\\n  tool add",
        "# tool add",
        "$ ls\ntool add",
        "cat <<EOF\ntool add\nEOF",
        "tool 1.2.3"
      })
  void leavesOutWhatIsNoCallOrTakesAShell(String line) {
    assertThat(shell(line).calls()).isEmpty();
  }

  @Test
  void keepsPlaceholders() {
    assertThat(calls(shell("tool add <the name> --to=<list> [-a|-b]")))
        .containsExactly("2:add,<the name>,--to=<list>,[-a|-b]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo '{\"a\": 0}' | tool .",
        "printf '%s\\n' '{\"a\": 0}' |\n  tool .",
        "tool . <<< '{\"a\": 0}'",
        "tool . <<'END'\n{\"a\": 0}\nEND",
        "cat <<END | tool .\n{\"a\": 0}\nEND"
      })
  void knowsTheInput(String line) {
    assertThat(shell(line).calls()).extracting(ShownCall::input).containsExactly("{\"a\": 0}\n");
  }

  @Test
  void knowsAnInputFileThatStaysInside() {
    assertThat(
            shell("cat a.csv | tool x\ntool x < b.csv\ncat a.csv | sort | tool x\ntool x < ../c")
                .calls())
        .extracting(ShownCall::inputFile)
        .containsExactly("a.csv", "b.csv", "", "");
  }

  @Test
  void knowsVariablesAndEarlierCalls() {
    Documents documents = shell("export A=1 PATH=/x\ntool init\nB=2 tool list");

    assertThat(documents.variables()).isEqualTo(Map.of("A", "1"));
    assertThat(documents.calls().get(1).env()).isEqualTo(Map.of("A", "1", "B", "2"));
    assertThat(documents.calls().get(1).before()).containsExactly(List.of("init"));
  }

  @Test
  void readsMarkdownAndMdx() {
    String text =
        """
        Run `tool a`, not just `tool`.

            tool b
            tool is a program

        <Tab>
        ```bash
        tool c
        ```
        </Tab>

        === "Linux"

            ```sh
            tool d
            ```

        <!--
        `tool hidden`
        -->

        ```python
        tool = 1
        ```
        """;

    assertThat(calls(read("a.mdx", text))).containsExactly("1:a", "3:b", "8:c", "15:d");
  }

  @Test
  void readsTheOtherMarkups() {
    assertThat(
            calls(
                read(
                    "a.rst",
                    "Use\n===\n\nRun ``tool a``::\n\n  $ tool b\n\n.. code-block:: sh\n\n   tool c\n\n.. note::\n\n   tool makes notes\n")))
        .containsExactly("4:a", "6:b", "10:c");
    assertThat(calls(read("a.adoc", "== Use\n\n[source,sh]\n----\ntool a\n----\n")))
        .containsExactly("5:a");
    assertThat(calls(read("README", "Use it so:\n\n  tool a\n"))).containsExactly("3:a");
    assertThat(
            calls(
                read(
                    "tool.1",
                    ".SH SYNOPSIS\n.B tool file\n.SH EXAMPLES\n.nf\n\\fBtool\\fR \\-\\-a \\(aqb c\\(aq\n.fi\n")))
        .containsExactly("5:--a,b c");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Deprecated\n\n## Lists\n\n`tool a`",
        "`tool a` was removed.",
        "With the cloud plug-in:\n\n    tool a",
        "Before:\n\n    tool a",
        "```\n# wrong\ntool a\n```",
        "```\n$ tool a\nerror: no such thing\n```"
      })
  void knowsWhatIsNotShownAsWorking(String text) {
    assertThat(read("README.md", text).calls())
        .extracting(ShownCall::isCurrent)
        .containsExactly(false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Deprecated\n\n# Use\n\n`tool a`",
        "Run `tool add --old`.",
        "Before you start, run:\n\n    tool a",
        "| `x y` | removed |\n| `tool a` | adds |"
      })
  void aMarkHoldsOnlyForWhatItSpeaksOf(String text) {
    assertThat(read("README.md", text).calls())
        .extracting(ShownCall::isCurrent)
        .containsExactly(true);
  }

  @ParameterizedTest
  @CsvSource({
    "CHANGELOG.md,false",
    "docs/adr/1.md,false",
    "docs/release-notes.md,false",
    "docs/upgrading.md,false",
    "docs/blog/a.md,false",
    "docs/migrations.md,true"
  })
  void knowsDocumentsOfOtherTimes(String path, boolean isCurrent) {
    assertThat(read(path, "    tool a").calls())
        .extracting(ShownCall::isCurrent)
        .containsExactly(isCurrent);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```toml title=\"a.toml\"\nx = 1\n```",
        "```toml\n# a.toml\nx = 1\n```",
        "Unlike b.json, `a.toml` has:\n\n```toml\nx = 1\n```",
        "## a.toml\n\n```\nx = 1\n```",
        "```sh\ncat > a.toml <<EOF\nx = 1\nEOF\n```",
        "```sh\necho 'x = 1' > ./a.toml\n```",
        "```console\n$ cat a.toml\nx = 1\n$ ls\n```"
      })
  void findsAFileWithItsName(String text) {
    List<Snippet> snippets = read("README.md", text).snippets();

    assertThat(snippets).extracting(Snippet::name).containsExactly("a.toml");
    assertThat(snippets.get(0).text()).endsWith("x = 1\n");
  }

  @Test
  void aNameMustFitAndStayInside() {
    assertThat(read("a.md", "See `main.py`:\n\n```yaml\na: 1\n```").snippets())
        .extracting(Snippet::name)
        .containsExactly("");
    assertThat(
            shell(
                    "echo a > $HOME/.toolrc\necho a > /etc/a\necho a > ../a\necho a > ~/../a\necho a > .env.local")
                .snippets())
        .extracting(Snippet::name)
        .containsExactly("~/.toolrc");
    assertThat(read("a.md", "In `/etc/a.toml`:\n\n```toml\na = 1\n```").snippets()).isEmpty();
  }

  @Test
  void noSecretIsKept() {
    String token = "ghp_" + "s3cret".repeat(6);
    String text =
        """
        ```sh
        export TOOL_API_KEY=s3cret DB=pg://me:s3cret@db/x
        TOOL_TOKEN="my s3cret" tool login --password s3cret %s --max-tokens 5
        ```
        ```yaml
        password: s3cret
        pem: |
          -----BEGIN %s KEY-----
          s3cret
          -----END %<s KEY-----
        ```
        """
            .formatted(token, "PRIVATE");

    assertThat(read("README.md", text).toString())
        .doesNotContain("s3cret")
        .contains("TOOL_API_KEY=dummy", "--max-tokens, 5");
  }
}

package dev.anc.material;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DocumentPropertiesRecordedTest {
  private static final String TOKEN = "ghp_" + "a1".repeat(18);

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "\n",
            "\n",
            "\n\n",
            "\n```\n",
            "\n```toml\n",
            "\n    ",
            "\n$ ",
            "\ntool ",
            "tool ",
            " ",
            "a",
            "`",
            "'",
            "\"",
            "\\",
            "|",
            "&&",
            "<<",
            "<",
            " > ",
            "$",
            "$(",
            "#",
            "../",
            "/",
            "a.toml",
            "\necho ",
            "\nprintf ",
            "%s",
            "\ncat ",
            "\nexport ",
            "A=",
            "npx ",
            "-p ",
            "::",
            "\n.. ",
            "\n.. code:: sh\n",
            "\n----\n",
            "\n[source",
            "\n= ",
            "\n.nf\n",
            "\n.SH ",
            "\\f",
            "\\*",
            "<!--",
            "-->",
            "!!! ",
            "\r",
            "   " + TOKEN + " ")
        .list()
        .ofMaxSize(40)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 1500)
  void anyTextIsReadSafelyAndAlike(@ForAll("texts") String text) {
    for (String path : List.of("a.md", "a.rst", "a.adoc", "a.1", "a.txt")) {
      Documents documents = DocumentReader.of("tool", path, text);

      assertThat(documents).isEqualTo(DocumentReader.of("tool", path, text));
      assertThat(documents.toString()).doesNotContain(TOKEN);
      assertThat(documents.calls())
          .allMatch(
              call -> call.place().line() >= 1 && call.place().line() <= text.lines().count());
      assertThat(documents.snippets())
          .noneMatch(file -> file.name().startsWith("/") || file.name().contains(".."));
    }
  }
}

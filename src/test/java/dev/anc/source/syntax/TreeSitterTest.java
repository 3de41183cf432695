package dev.anc.source.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;
import org.junit.jupiter.api.Test;
import org.treesitter.TreeSitterPython;

class TreeSitterTest {
  private static final TreeSitter PYTHON = new TreeSitter(TreeSitterPython::new);

  private static Node parse(String text) throws Unparsable {
    return PYTHON.parse(new SourceText("a.py", text, false));
  }

  @Test
  void offsetsSurviveWideCharactersAndLongFiles() throws Unparsable {
    Node root = parse("x = '😀é'\n".repeat(3000) + "print(x)\n");
    assertThat(root.walk())
        .filteredOn(node -> node.is("call"))
        .extracting(node -> node.textOf("function"))
        .containsExactly("print");
  }

  @Test
  void readsDeepNesting() throws Unparsable {
    assertThat(parse("x = " + "(".repeat(5000) + "1" + ")".repeat(5000)).walk())
        .hasSizeGreaterThan(5000);
  }

  @Test
  void namesTheLineOfASyntaxError() {
    assertThatThrownBy(() -> parse("x = 1\ndef (:\n"))
        .isInstanceOf(Unparsable.class)
        .hasMessageContaining("line 2");
  }
}

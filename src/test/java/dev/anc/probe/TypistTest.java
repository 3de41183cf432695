package dev.anc.probe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.probe.Keyboard.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypistTest {
  private static final String REDRAW = "\r\u001b[J";

  /** A program that prints its next output after each press. */
  private static final class Scripted implements Keyboard {
    final Screen screen = new Screen(80, reply -> {});
    final List<String> pressed = new ArrayList<>();
    final Typist typist = new Typist(this);
    private final Mode mode;
    private final List<String> outputs;

    Scripted(Mode mode, String... outputs) {
      this.mode = mode;
      this.outputs = List.of(outputs);
      showNext();
    }

    private void showNext() {
      if (pressed.size() < outputs.size()) {
        screen.show(outputs.get(pressed.size()).replace("\n", "\r\n"));
      }
    }

    List<String> answers() {
      while (pressed.size() < outputs.size() && typist.look(false, true) != Typist.Step.DONE) {
        assertThat(typist.typed().size()).isLessThanOrEqualTo(Typist.MAX_ANSWERS);
      }
      return typist.typed();
    }

    @Override
    public Screen.View view() {
      return screen.view();
    }

    @Override
    public Mode mode() {
      return mode;
    }

    @Override
    public boolean isDrained() {
      return true;
    }

    @Override
    public void press(String keys) {
      pressed.add(keys);
      showNext();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          LINES # Name:                               # example
          LINES # Name [demo]:                        # Enter
          LINES # Report name:                        # example
          LINES # Port:                               # 1
          LINES # Server URL:                         # http://example.test
          LINES # Format (json, yaml):                # json
          LINES # Format (json, yaml) [yaml]:         # Enter
          LINES # Delete it? [y/N]                    # y
          LINES # Delete it (yes/no)?                 # yes
          LINES # Add another? [Y/n]                  # n
          LINES # Password file:                      # example
          LINES # 1) red~2) green~Colour:             # 1
          KEYS  # ? Colour~❯ red~  green              # Enter
          KEYS  # ? Colours~❯◯ red~ ◯ green           # Space Enter
          KEYS  # ? Colours~❯◉ red~ ◯ green           # Enter
          KEYS  # ┃ Name~┃ >~~  Go on?~  Yes   No     # example
          KEYS  # ◆  Go on?~│  ○ Yes / ● No~└         # y
          KEYS  # ◇  Port~│  1~◆  E-mail~│  _~└       # user@example.test
          """)
  void suitsTheQuestion(Mode mode, String shown, String answer) {
    assertThat(new Scripted(mode, shown.replace('~', '\n')).answers()).containsExactly(answer);
  }

  @Test
  void sendsNoEnterBehindAKeyThatWasEnough() {
    Scripted program =
        new Scripted(Mode.KEYS, "? Sure? (y/N)", REDRAW + "✔ Sure? yes\n? Name:", " example");
    program.answers();
    assertThat(program.pressed).containsExactly("y", "example", "\r");
  }

  @Test
  void erasesARefusedAnswer() {
    Scripted program =
        new Scripted(
            Mode.KEYS, "? Workers", " example", "\n>> No\u001b[A", REDRAW + "? Workers", " 1");
    program.answers();
    assertThat(program.pressed).containsExactly("example", "\r", "\u007f".repeat(7), "1", "\r");
  }

  @Test
  void takesItsOwnEchoForNoQuestion() {
    assertThat(new Scripted(Mode.LINES, "Text:\n", "example\n", "").answers()).hasSize(1);
  }

  @Test
  void stopsAtItsLimit() {
    String[] endless = IntStream.range(0, 40).mapToObj(i -> "\nQ" + i + ":").toArray(String[]::new);
    assertThat(new Scripted(Mode.LINES, endless).answers()).hasSize(Typist.MAX_ANSWERS);
  }

  @Test
  void waitsWhileTheProgramWorks() {
    Scripted program = new Scripted(Mode.KEYS, "? Name:");
    IntStream.range(0, 100).forEach(look -> program.typist.look(true, false));
    assertThat(program.pressed).isEmpty();
  }

  @Provide
  Arbitrary<List<String>> outputs() {
    return Arbitraries.of(
            "\u001b",
            "\u001b[",
            "\u001b]",
            "99999",
            ";",
            "A",
            "B",
            "H",
            "J",
            "1J",
            "1K",
            "\n",
            "\b",
            "? ",
            "❯ ",
            "◯",
            "│",
            "┃",
            "(",
            ")",
            "[",
            "]",
            "/",
            ":",
            "1) ",
            "x".repeat(79))
        .list()
        .ofMaxSize(20)
        .map(parts -> String.join("", parts))
        .list()
        .ofMaxSize(5);
  }

  @Property(tries = 300, seed = "1")
  void theSameOutputGetsTheSameAnswers(@ForAll Mode mode, @ForAll("outputs") List<String> shown) {
    String[] outputs = shown.toArray(String[]::new);
    assertThat(new Scripted(mode, outputs).answers())
        .isEqualTo(new Scripted(mode, outputs).answers());
  }
}

package dev.anc.cli.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.Machine;
import dev.anc.Shell;
import dev.anc.text.ShellWords;
import dev.anc.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Asks a real shell what it offers at the end of each line. */
final class Tab {
  /** Splits at "=" as readline does. */
  private static final String BASH =
      """
      source ../script
      for line; do
        read -ra COMP_WORDS <<< "${line//=/ = }"
        [[ $line == *' ' ]] && COMP_WORDS+=('')
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _anc
        printf '%s\\n' "${COMPREPLY[@]}" END
      done
      """;

  /** Presses Tab in an interactive zsh that autoloads the script, and records each match. */
  private static final String ZSH =
      """
      mkdir ../functions; cp ../script ../functions/_anc
      cat > ../setup <<'SETUP'
      fpath=(${PWD:h}/functions $fpath); autoload compinit; compinit -u -D
      compadd() {
        local -a found
        if (( ! ${@[(I)-[ODA]]} )); then
          builtin compadd -O found "$@"
          print -rl -- $found >> ../offers
        fi
        builtin compadd "$@"
      }
      offer() { zle complete-word; print END >> ../offers; BUFFER= }
      unsetopt autolist automenu; zle -N offer; bindkey '^I' offer
      SETUP
      zmodload zsh/zpty
      zpty user zsh -f -i
      zpty -w user 'source ../setup; print RE""ADY'
      zpty -r user seen '*READY*'
      for line; do zpty -w -n user "$line"$'\\t'; done
      zpty -w user 'print DO""NE'
      zpty -r user seen '*DONE*'
      zpty -d user
      cat ../offers
      """;

  private static final String FISH =
      """
      source ../script
      for line in $argv
          complete -C $line | string replace -r '\\t.*' ''
          echo END
      end
      """;

  /** Only an interactive elvish has the edit: module, which also filters by prefix. */
  private static final String ELVISH =
      """
      use str
      var editor = (ns [
        &completion:=(ns [&arg-completer=[&]])
        &complex-candidate~={|stem &display='' &code-suffix=''| put $stem }
        &complete-filename~={|_| put * }])
      eval &ns=(ns [&edit:=$editor]) (slurp < ../script)
      for line $args {
        var @words = (str:split ' ' $line)
        $editor[completion:][arg-completer][anc] $@words | each {|offer|
          if (str:has-prefix $offer $words[-1]) { echo $offer }
        }
        echo END
      }
      """;

  private Tab() {}

  /** The offers for each line, without any {@code --option=}, in a folder that holds notes.txt. */
  static Map<String, List<String>> press(Dialect dialect, String script, Path home, String... lines)
      throws IOException {
    String shell = Spelling.kebab(dialect);
    Machine.needProgram(shell);
    Path folder = Files.createDirectory(home.resolve("work"));
    Files.writeString(folder.resolve("notes.txt"), "");
    Files.writeString(home.resolve("script"), script);
    Files.writeString(home.resolve("driver"), driver(dialect));
    Shell run =
        Shell.run(
            folder,
            Map.of(
                "HOME", home.toString(),
                "XDG_CONFIG_HOME", home.toString(),
                "XDG_DATA_HOME", home.toString(),
                "TERM", "xterm"),
            shell + " ../driver " + ShellWords.join(List.of(lines)));
    assertThat(run.err()).isEmpty();
    String[] answers = run.out().split("END\n", -1);
    assertThat(answers).hasSize(lines.length + 1);
    Map<String, List<String>> offers = new HashMap<>();
    for (int i = 0; i < lines.length; i++) {
      offers.put(
          lines[i],
          answers[i]
              .lines()
              .filter(line -> !line.isEmpty())
              .map(line -> line.replaceFirst("^--[a-z-]+=", ""))
              .distinct()
              .sorted()
              .toList());
    }
    return offers;
  }

  private static String driver(Dialect dialect) {
    return switch (dialect) {
      case BASH -> BASH;
      case ZSH -> ZSH;
      case FISH -> FISH;
      case ELVISH -> ELVISH;
      case POWERSHELL -> throw new IllegalArgumentException("no driver for PowerShell");
    };
  }
}

package dev.anc.material;

import dev.anc.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells whether a command starts the tool, by itself or through a launcher. */
final class Launch {
  /** The longer of two that start alike stands first. */
  private static final List<List<String>> LAUNCHERS =
      Stream.of(
              "npx,npm exec,pnpm exec,pnpm dlx,pnpm,pnpx,yarn dlx,yarn exec,yarn run,yarn,bunx,bun x",
              "uvx,uv tool run,uv run,pipx run,poetry run,pipenv run,pdm run,bundle exec",
              "python -m,python3 -m,py -m,sudo,env,time,exec,nohup")
          .flatMap(line -> Stream.of(line.split(",")))
          .map(launcher -> List.of(launcher.split(" ")))
          .toList();

  private static final Set<String> TAKE_A_VALUE =
      Words.set("-p --package --from --with --spec --python -u --user --group --extra --filter");

  private Launch() {}

  /** The words behind the tool's name. */
  static Optional<List<String>> args(String tool, List<String> words) {
    int at = 0;
    while (at < words.size()) {
      List<String> rest = words.subList(at, words.size());
      if (names(tool, rest.get(0), at > 0 ? words.get(at - 1) : "")) {
        List<String> args = rest.subList(1, rest.size());
        boolean isSetOff = at > 0 && args.indexOf("--") == 0;
        return Optional.of(isSetOff ? args.subList(1, args.size()) : args);
      }
      int launcher =
          LAUNCHERS.stream()
              .filter(
                  each -> each.size() <= rest.size() && rest.subList(0, each.size()).equals(each))
              .mapToInt(List::size)
              .findFirst()
              .orElse(0);
      if (launcher > 0) {
        at += launcher;
      } else if (isAssignment(rest.get(0))) {
        at++;
      } else if (at > 0 && rest.get(0).startsWith("-")) {
        at += TAKE_A_VALUE.contains(rest.get(0)) ? 2 : 1;
      } else {
        break;
      }
    }
    return Optional.empty();
  }

  static boolean isAssignment(String word) {
    int sign = word.indexOf('=');
    return sign > 0
        && !Character.isDigit(word.charAt(0))
        && word.substring(0, sign)
            .chars()
            .allMatch(c -> c == '_' || (c < 128 && Character.isLetterOrDigit(c)));
  }

  /** A version behind the name, other than the latest, may be of another interface. */
  private static boolean names(String tool, String word, String before) {
    boolean isPath = word.endsWith("/" + tool) && !word.contains(":") && !word.contains("=");
    return word.equals(tool)
        || word.equals(tool + "@latest")
        || (isPath
            && ("./~".indexOf(word.charAt(0)) >= 0
                || word.contains("bin/")
                || word.startsWith("target/")))
        || (before.equals("-m") && word.equals(tool.replace('-', '_')));
  }
}

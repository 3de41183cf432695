package dev.anc.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.text.Printable;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The targets of a batch: one a line, as the arguments that {@code anc check} would take. */
final class BatchList {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s\"']++)++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'");

  /**
   * One target.
   *
   * @param name that of its files; the same in every shard
   */
  record Line(int number, String text, List<String> args, String name) {}

  private BatchList() {}

  /** Paths start at {@code folder}. */
  static List<Line> parse(String text, Path folder) {
    Map<List<String>, Line> lines = new LinkedHashMap<>();
    Set<String> names = new HashSet<>(List.of(BatchFolder.LEADERBOARD));
    List<String> all = text.lines().map(line -> line.replace('\u00a0', ' ').strip()).toList();
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i);
      List<String> args = arguments(line, folder);
      if (!args.isEmpty() && !lines.containsKey(args)) {
        lines.put(args, new Line(i + 1, line, args, name(args, names)));
      }
    }
    return List.copyOf(lines.values());
  }

  /**
   * A first word with no slash is a command on PATH, unless it is a folder or a file beside the
   * list.
   */
  private static List<String> arguments(String line, Path folder) {
    List<String> words =
        !line.isEmpty() && new File(folder.toAbsolutePath().toFile(), line).exists()
            ? List.of(line)
            : WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .takeWhile(word -> !word.startsWith("#"))
                .map(word -> QUOTED.matcher(word).replaceAll("$1$2"))
                .toList();
    List<String> args = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean isTarget = i == 0 && !word.startsWith("-");
      if (isTarget
          && !word.contains("/")
          && !new File(folder.toAbsolutePath().toFile(), word).exists()) {
        args.addAll(List.of("--command", word));
      } else {
        boolean isPath = isTarget || (i > 0 && words.get(i - 1).equals("--config"));
        args.add(
            isPath && !word.startsWith("/") && !folder.toString().isEmpty()
                ? folder + "/" + word
                : word);
      }
    }
    return args;
  }

  private static String name(List<String> args, Set<String> taken) {
    String target =
        args.stream().filter(word -> !word.startsWith("-")).findFirst().orElse("target");
    String plain =
        Printable.cut(new File(target).toPath().toAbsolutePath().normalize().toFile().getName(), 60)
            .replaceAll("[^A-Za-z0-9_-]", "_");
    if (!plain.isEmpty() && taken.add(plain.toLowerCase(Locale.ROOT))) {
      return plain;
    }
    CRC32 hash = new CRC32();
    hash.update(String.join("\n", args).getBytes(UTF_8));
    return plain + "-" + Long.toHexString(hash.getValue());
  }
}

package dev.anc.material;

import dev.anc.text.Tokens;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Reads one passage as shell: the tool's calls, the variables that it sets and the files it writes.
 */
final class ShellPassage {
  private static final Set<String> SHELLS =
      Words.set(
          "sh bash zsh fish shell console shell-session shellsession sh-session bash-session terminal shellscript");
  private static final Set<String> UNLABELLED =
      Set.of("", "text", "txt", "plain", "plaintext", "none", "default");

  /** Behind the tool's name, these make a sentence. */
  private static final Set<String> PROSE =
      Words.set(
          "is are was will can does has also and or to the a an uses supports provides requires should may = :");

  private static final int MAX_BEFORE = 12;

  /** These say where this machine keeps things, and nothing about the tool. */
  private static final Set<String> OF_THE_MACHINE =
      Words.set("PATH HOME SHELL PWD TMPDIR LD_PRELOAD LD_LIBRARY_PATH");

  private final String tool;
  private final Passage passage;
  private final Function<Integer, Place> places;
  private final Map<String, String> known = new HashMap<>();
  private final Map<String, String> exported = new TreeMap<>();
  private final List<ShownCall> calls = new ArrayList<>();
  private final List<Snippet> files = new ArrayList<>();
  private boolean isTranscript;
  private boolean isUnmarked = true;

  /** {@code places} gives the place of a line of the document. */
  ShellPassage(
      String tool, Passage passage, boolean isInCurrentDocument, Function<Integer, Place> places) {
    this.tool = tool;
    this.passage = passage;
    this.places = places;
    if (SHELLS.contains(passage.language()) || UNLABELLED.contains(passage.language())) {
      boolean isCurrent = isInCurrentDocument && Currency.of(passage);
      Statements.in(passage.lines()).forEach(statement -> take(statement, isCurrent));
    }
  }

  Documents shown() {
    return new Documents(calls, files, exported, List.of());
  }

  /** If so, it is not the text of a file. */
  boolean holdsCommands() {
    return SHELLS.contains(passage.language())
        || isTranscript
        || !calls.isEmpty()
        || !files.isEmpty()
        || !exported.isEmpty();
  }

  private void take(Statements.Statement statement, boolean isInCurrentPassage) {
    isTranscript |= statement.isPrompted();
    ShellLine line = new ShellLine(statement.text(), known);
    if (line.commands().isEmpty()) {
      // A comment speaks of the lines up to the next one, which may also be its second line.
      boolean goesOn =
          statement.index() > 0 && passage.lines().get(statement.index() - 1).startsWith("#");
      isUnmarked = Currency.ofLabel(line.comment()) && (isUnmarked || !goesOn);
      return;
    }
    String above = statement.index() > 0 ? passage.lines().get(statement.index() - 1) : "";
    boolean isCurrent =
        isInCurrentPassage
            && isUnmarked
            && (!above.startsWith("#") || Currency.ofLabel(above))
            && Currency.ofLabel(line.comment())
            && Currency.ofOutput(statement.output());
    String piped = "";
    String pipedFile = "";
    for (ShellCommand written : line.commands()) {
      ShellCommand command =
          written.hereEnd().isEmpty() ? written : written.reading(statement.here());
      String input = command.isPiped() && command.input().isEmpty() ? piped : command.input();
      String file =
          command.isPiped() && command.inputFile().isEmpty() ? pipedFile : command.inputFile();
      piped = command.isKnown() ? printed(command, input) : "";
      boolean printsAFile =
          command.isKnown() && command.program().equals("cat") && command.operands().size() == 1;
      pipedFile = printsAFile ? command.operands().get(0) : "";
      if (!command.isKnown()) {
        continue;
      }
      Optional<List<String>> args = Launch.args(tool, command.words());
      if (args.isPresent() && isCall(args.get(), statement)) {
        call(statement, command, args.get(), input, file, isCurrent);
      } else if (printsAFile && line.commands().size() == 1 && command.outputFile().isEmpty()) {
        file(statement, pipedFile, String.join("\n", statement.output()).stripTrailing() + "\n");
      } else if (command.program().equals("tee") && command.operands().size() == 1) {
        file(statement, command.operands().get(0), input);
      } else {
        file(statement, command.outputFile(), piped);
        assign(command);
      }
    }
  }

  private void call(
      Statements.Statement statement,
      ShellCommand command,
      List<String> args,
      String input,
      String file,
      boolean isCurrent) {
    Map<String, String> env = new TreeMap<>(exported);
    env.putAll(assignments(command.words().subList(0, command.words().size() - args.size())));
    calls.add(
        new ShownCall(
            places.apply(passage.line() + statement.index()),
            args.stream().map(Dummies::in).toList(),
            Collections.unmodifiableMap(env),
            Tokens.replaced(input, Dummies.DUMMY),
            ShownFiles.safe(file).orElse(""),
            calls.subList(Math.max(0, calls.size() - MAX_BEFORE), calls.size()).stream()
                .map(ShownCall::args)
                .toList(),
            isCurrent));
  }

  private void file(Statements.Statement statement, String name, String text) {
    if (!name.isEmpty()) {
      Place place = places.apply(passage.line() + statement.index());
      ShownFiles.named(place, name, "", Tokens.replaced(text, Dummies.DUMMY)).ifPresent(files::add);
    }
  }

  private void assign(ShellCommand command) {
    boolean exports = command.program().equals("export");
    if (exports || command.words().stream().allMatch(Launch::isAssignment)) {
      Map<String, String> values = assignments(command.words());
      known.putAll(values);
      if (exports) {
        exported.putAll(values);
      }
    }
  }

  private static Map<String, String> assignments(List<String> words) {
    Map<String, String> values = new TreeMap<>();
    for (String word : words) {
      if (Launch.isAssignment(word)) {
        String name = word.substring(0, word.indexOf('='));
        values.put(name, Dummies.of(name, word.substring(name.length() + 1)));
      }
    }
    values.keySet().removeAll(OF_THE_MACHINE);
    return values;
  }

  /** A line that starts with the tool's name may also be a sentence, or the line of its version. */
  private boolean isCall(List<String> args, Statements.Statement statement) {
    if (args.isEmpty()) {
      return !passage.isSpan();
    }
    if (statement.isPrompted() || !statement.text().startsWith(tool)) {
      return true;
    }
    String first = args.get(0);
    String last = args.get(args.size() - 1);
    boolean isSentence =
        (args.size() > 1 && PROSE.contains(first))
            || (last.length() > 2
                && ".:".indexOf(last.charAt(last.length() - 1)) >= 0
                && Character.isLetter(last.charAt(last.length() - 2)));
    return (SHELLS.contains(passage.language()) || !isSentence)
        && !isVersion(first)
        && !(first.equals("version")
            && args.size() > 1
            && isVersion(args.get(1))
            && !SHELLS.contains(passage.language()));
  }

  private static boolean isVersion(String word) {
    return word.indexOf('.') > 0 && word.chars().allMatch(c -> "v.x0123456789".indexOf(c) >= 0);
  }

  /** What the command prints, where its words tell. */
  private static String printed(ShellCommand command, String input) {
    List<String> words = command.words().subList(1, command.words().size());
    return switch (command.program()) {
      case "cat" -> words.isEmpty() ? input : "";
      case "echo" -> {
        String flags =
            !words.isEmpty() && Set.of("-n", "-e", "-ne", "-en").contains(words.get(0))
                ? words.get(0)
                : "";
        String text = String.join(" ", words.subList(flags.isEmpty() ? 0 : 1, words.size()));
        yield (flags.contains("e") ? unescaped(text) : text) + (flags.contains("n") ? "" : "\n");
      }
      case "printf" ->
          words.isEmpty() ? "" : formatted(unescaped(words.get(0)), words.subList(1, words.size()));
      default -> "";
    };
  }

  private static String formatted(String format, List<String> values) {
    String[] parts = format.split("%s", -1);
    if (String.join("", parts).contains("%")) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    int used = 0;
    do {
      text.append(parts[0]);
      for (int i = 1; i < parts.length; i++) {
        text.append(used < values.size() ? values.get(used++) : "").append(parts[i]);
      }
    } while (used > 0 && used < values.size());
    return text.toString();
  }

  private static String unescaped(String text) {
    return text.replace("\\n", "\n").replace("\\t", "\t");
  }
}

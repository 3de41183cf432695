package dev.anc.help;

import dev.anc.text.Parts;
import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the environment variables that a page names as such. */
final class Variables {
  private static final Pattern NAME =
      Pattern.compile("(?<![\\w<-])(\\$\\{?)?([A-Z][A-Z0-9_]{1,80}+)(?![\\w>*\\[]|\\.[a-z])");
  private static final Pattern ENVIRONMENT = Pattern.compile("(?i)\\benv(?:ironment|vars?)?\\b");
  private static final Pattern LABEL_BEFORE =
      Pattern.compile(
          "(?i)(?:[\\[(]env|\\benv:|\\benv(?:ironment)?[ .-]?var(?:iable)?s?)[:=]? ?[\"'`]?$");
  private static final Pattern OPTION_BEFORE = Pattern.compile("--[\\w.-]+=\"?$");
  private static final Pattern LABEL_AFTER =
      Pattern.compile("(?i)[\"'`]? (?:env(?:ironment)?[ .-]?var|in the environment)");

  /** Behind this label a name may be in any case. */
  private static final Pattern NOTE = Pattern.compile("[\\[(]env: ?([a-z]\\w{1,80}+)[\\])=]");

  private static final int REACH = 30;

  private Variables() {}

  /** Rows of environment sections first, then what options and prose name. */
  static List<HelpVariable> of(
      List<Section> sections, List<HelpOption> options, Program program, BitSet taken) {
    Map<String, HelpVariable> found = new LinkedHashMap<>();
    for (Section section : sections) {
      if (section.topic() == Topic.ENVIRONMENT) {
        for (Row row : Row.in(section.lines(), Variables::startsRow)) {
          add(
              found,
              rowNames(row.term()),
              row.description().isEmpty() ? row.term() : row.description());
        }
      }
    }
    for (HelpOption option : options) {
      add(found, option.variables(), option.description());
    }
    for (Section section : sections) {
      if (section.topic() == Topic.EXAMPLES) {
        continue;
      }
      for (String paragraph : section.paragraphs(taken)) {
        for (String sentence : Phrases.sentences(paragraph)) {
          add(found, namedIn(sentence, program), sentence);
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The variables that prose or a note such as {@code [env: NAME]} names. */
  static List<String> namedIn(String text, Program program) {
    Set<String> names = new LinkedHashSet<>();
    if (text.contains("env:")) {
      NOTE.matcher(text).results().forEach(note -> names.add(note.group(1)));
    }
    for (String sentence : Phrases.sentences(text)) {
      Matcher name = NAME.matcher(sentence);
      boolean mayNameOne =
          sentence.contains("_") || sentence.contains("$") || Words.mayHold(sentence, "env");
      if (!mayNameOne || !name.find()) {
        continue;
      }
      boolean isAboutEnvironment = ENVIRONMENT.matcher(sentence).find();
      do {
        String word = name.group(2);
        boolean isCompound = word.contains("_") && !word.endsWith("_");
        if ((name.group(1) != null && !isGivenToAnOption(sentence, name))
            || word.equals("NO_COLOR")
            || (isCompound && (isAboutEnvironment || hasToolPrefix(word, program)))
            || (isAboutEnvironment && isLabelled(sentence, name))) {
          names.add(word);
        }
      } while (name.find());
    }
    return List.copyOf(names);
  }

  private static boolean hasToolPrefix(String name, Program program) {
    for (String tool : program.names()) {
      if (Phrases.lower(name).startsWith(tool.replace('-', '_') + "_")) {
        return true;
      }
    }
    return false;
  }

  /** In {@code --token=$TOKEN} it is the shell that reads the variable. */
  private static boolean isGivenToAnOption(String sentence, Matcher name) {
    return OPTION_BEFORE
        .matcher(sentence)
        .region(Math.max(0, name.start() - REACH), name.start())
        .find();
  }

  private static boolean isLabelled(String sentence, Matcher name) {
    String before = sentence.substring(Math.max(0, name.start() - REACH), name.start());
    return LABEL_BEFORE.matcher(before).find()
        || LABEL_AFTER.matcher(sentence).region(name.end(), sentence.length()).lookingAt();
  }

  private static boolean startsRow(Line line) {
    Line bare = line.text().startsWith("- ") ? line.from(2) : line;
    Matcher name = NAME.matcher(Phrases.unquote(bare.text()));
    if (!name.lookingAt()) {
      return false;
    }
    String first = Phrases.first(bare.text());
    return name.group(2).contains("_")
        || !Character.isLetterOrDigit(first.charAt(first.length() - 1))
        || first.length() == bare.text().length()
        || first.length() == bare.gap();
  }

  private static List<String> rowNames(String term) {
    List<String> names = new ArrayList<>();
    for (String word : Phrases.split(Parts.trim(term, "- "))) {
      Matcher name = NAME.matcher(Phrases.unquote(word));
      if (name.lookingAt()) {
        names.add(name.group(2));
      } else if (!word.equals("or") && !word.equals("/")) {
        break;
      }
    }
    return names;
  }

  private static void add(Map<String, HelpVariable> found, List<String> names, String description) {
    for (String name : names) {
      found.putIfAbsent(name, new HelpVariable(name, description));
    }
  }
}

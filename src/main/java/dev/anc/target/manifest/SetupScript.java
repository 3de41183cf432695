package dev.anc.target.manifest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a setup.py spells out, in the shape of a setup.cfg. The script is never run. */
final class SetupScript {
  static final String NAME = "setup.py";

  private static final String STRING = "[\"']([^\"'\\n]++)[\"']";

  private static final Pattern COMMENT = Pattern.compile("(?m)(?:^|[ \\t])#[^\\n]*+");
  private static final Pattern IMPORT =
      Pattern.compile("\\b(?:from|import) (?:setuptools|distutils)\\b");
  private static final Pattern CALL =
      Pattern.compile("(?m)^[ \\t]*+(?:setuptools\\.)?setup(?=\\()");
  private static final Pattern PROJECT_NAME = argument("name");
  private static final Pattern VERSION = argument("version");
  private static final Pattern PACKAGE_DIR =
      Pattern.compile("\\bpackage_dir\\s*+=\\s*+\\{\\s*+[\"']{2}\\s*+:\\s*+" + STRING);

  private static final Pattern REQUIREMENTS =
      Pattern.compile(
          "(?i)\\binstall_requires\\s*+=\\s*+\\[((?:\"[^\"\\n]*+\"|'[^'\\n]*+'|[\\s,])*+)");
  private static final Pattern QUOTED = Pattern.compile("(?<=\")\\w[^\"\\n]*+|(?<=')\\w[^'\\n]*+");

  /** Up to the end of their list, or, where one string holds all groups, to the next group. */
  private static final Pattern SCRIPTS =
      Pattern.compile("console_scripts(?:[\"']?\\]?\\s*+[:=]\\s*+[\\[(]?|\\])([^\\[\\])}]*+)");

  private static final Pattern SCRIPT =
      Pattern.compile("(?<![\\w.-])[\\w.-]++ *+= *+[\\w.]++ *+: *+[\\w.]++");

  private SetupScript() {}

  /** A module of the tool may have the same name. */
  static boolean isOne(String text) {
    return IMPORT.matcher(text).find();
  }

  static JsonNode parse(String script) {
    String text = COMMENT.matcher(script).replaceAll("");
    Matcher call = CALL.matcher(text);
    String arguments = call.find() ? text.substring(call.end()) : "";

    ObjectNode sections = Json.object();
    sections
        .putObject("metadata")
        .put("name", first(PROJECT_NAME, arguments))
        .put("version", first(VERSION, arguments));
    sections.putObject("options").put("install_requires", lines(QUOTED, first(REQUIREMENTS, text)));
    sections
        .putObject("options.entry_points")
        .put("console_scripts", lines(SCRIPT, first(SCRIPTS, text)));
    sections.putObject("options.packages.find").put("where", first(PACKAGE_DIR, text));
    return sections;
  }

  /** One whose value is a plain string, and no expression that begins with one. */
  private static Pattern argument(String name) {
    return Pattern.compile("[(,]\\s*+" + name + "\\s*+=\\s*+" + STRING + "\\s*+[,)]");
  }

  private static String first(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.find() ? found.group(1) : "";
  }

  private static String lines(Pattern item, String text) {
    return item.matcher(text).results().map(MatchResult::group).collect(Collectors.joining("\n"));
  }
}

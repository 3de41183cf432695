package dev.anc.diagnose;

import dev.anc.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the prose of a failure asks for. */
final class ProseNeeds {
  private static final Phrases WANTS =
      new Phrases(
          "requir*, missing, must, specif*, need*, provide*, supply, supplied, use, using, pass, set, expected, give*, populate, export, no, without");
  private static final Set<String> NEVER_WANTED =
      Words.set(
          "-h --help --version --verbose --debug --log-level --loglevel --traceback --web --dry-run");
  private static final Phrases EITHER = new Phrases("or, one of, either");
  private static final Phrases ABOUT_VARIABLES =
      new Phrases(
          "env, environment, variable*, export, set, unset, defined, keyerror, missing, required");
  private static final Set<String> AMBIENT =
      Words.set("xdg lc ld anc node java err debug log backtrace proxy");
  private static final Set<String> POSITIONS = Words.set("true false 1 0 yes enabled");
  private static final Phrases REPOSITORY =
      new Phrases(
          "not * a git repo*, to be a git, not * a valid git repo*, not * a git project, not * a git work*, not * a git dir*, git repo* not found, git repo* is required, no git repo*, no working copy, not under version control, find a git repo*, find * git root, inside a git repo*, within a git repo*, in a git repo*, in a git project");
  private static final Phrases CREDENTIAL =
      new Phrases(
          "password, passphrase, token, api key*, access key*, apikey, credential*, authenticat*, unauthori*, login, log in, logged in, sign in, signed in");
  private static final Phrases CONFIG =
      new Phrases(
          "config, configuration, configured, initialized, initialised, settings, no * project, not * project, not * workspace");
  private static final Phrases NETWORK =
      new Phrases(
          "network, connect*, resolve host, unreachable, name resolution, no such host, dial tcp, enotfound, eai again, econnrefused, getaddrinfo, fetch failed, dns");
  private static final Phrases INPUT =
      new Phrases("stdin, standard input, no input, empty input, eof");
  private static final Phrases TERMINAL =
      new Phrases("tty, not a terminal, interactive*, inappropriate ioctl, raw mode");
  private static final Phrases EXISTS =
      new Phrases(
          "already exist*, already present, already defined, already named, already taken, be unique, are unique, file * exists, eexist, not empty, duplicate, already in use");
  private static final Phrases TOO_FEW =
      new Phrases(
          "at least one, at least two, nothing specified, no * specified, no * given, no * passed, no * provided, nothing to, specify a, specify an, specify the, provide a, provide an, provide the, is required");

  private ProseNeeds() {}

  /** What it names comes before what it only speaks of. */
  static List<Need> in(Transcript run) {
    List<String> lines = run.causeLines();
    List<String> args = run.args();
    if (!Activity.ownRequests(run.tool(), run.seen()).isEmpty()) {
      return Stream.of(
              ServerNeeds.wasRefused(lines)
                  ? Stream.concat(variables(lines), Stream.of(new Need.Credential()))
                  : Stream.<Need>empty(),
              Stream.of(DecodingErrors.in(run)),
              options(lines, args),
              ValueNeeds.choice(String.join("\n", lines)).stream(),
              variables(lines),
              FileNeeds.in(lines, args),
              when(TERMINAL, lines, new Need.Terminal()))
          .<Need>flatMap(needs -> needs)
          .toList();
    }
    String text = String.join("\n", lines);
    return Stream.of(
            when(NETWORK, lines, new Need.Network()),
            when(REPOSITORY, lines, new Need.Repository()),
            variables(lines)
                .filter(
                    need -> !(need instanceof Need.Variable named && args.contains(named.name()))),
            SuggestedCalls.in(run),
            FileNeeds.in(lines, args),
            when(EXISTS, lines, new Need.NewName()),
            options(lines, args),
            ValueNeeds.choice(text).stream(),
            lines.stream()
                .filter(line -> FileNeeds.missesARecord(line, args))
                .<Need>map(line -> new Need.Existing()),
            when(TERMINAL, lines, new Need.Terminal()),
            when(CREDENTIAL, lines, new Need.Credential()),
            when(CONFIG, lines, new Need.Config()),
            when(INPUT, lines, new Need.Input()),
            lines.stream().flatMap(line -> ValueNeeds.type(line).stream()).limit(1),
            when(TOO_FEW, lines, new Need.MoreOperands()),
            ofTheNetwork(run),
            FileNeeds.existing(lines),
            // A warning before the error may still name what it lacks.
            variables(run.messageLines()),
            FileNeeds.in(run.messageLines(), args))
        .flatMap(needs -> needs)
        .toList();
  }

  /** What was seen, whatever it says. */
  static Stream<Need> ofTheNetwork(Transcript run) {
    return run.seen().traces().triedNetwork() && run.seen().requests().isEmpty()
        ? Stream.of(new Need.Network())
        : Stream.empty();
  }

  private static Stream<Need> when(Phrases phrases, List<String> lines, Need need) {
    return phrases.areIn(lines) ? Stream.of(need) : Stream.empty();
  }

  /** A line that offers several ways is one need. */
  private static Stream<Need> options(List<String> lines, List<String> args) {
    List<Need> wanted = new ArrayList<>();
    boolean inAList = false;
    for (String line : lines) {
      boolean asks = WANTS.areIn(line) || (inAList && line.startsWith("-"));
      inAList =
          asks
              && (inAList || line.endsWith(":"))
              && (line.startsWith("-") || Words.of(line).contains("required"));
      List<String> names =
          Names.options(asks ? line : "").stream()
              .filter(name -> !NEVER_WANTED.contains(name) && !args.contains(name))
              .toList();
      if (EITHER.areIn(line) && !names.isEmpty()) {
        wanted.add(new Need.MissingOption(names));
      } else {
        names.stream().limit(6).forEach(name -> wanted.add(new Need.MissingOption(List.of(name))));
      }
    }
    return wanted.stream();
  }

  private static Stream<Need> variables(List<String> lines) {
    return lines.stream()
        .filter(ABOUT_VARIABLES::areIn)
        .flatMap(
            line ->
                Names.in(line.replace('$', ' ')).stream()
                    .filter(name -> !line.contains("<" + name) && !line.contains("[" + name))
                    .filter(ProseNeeds::isVariable)
                    .map(name -> new Need.Variable(name, switchedTo(name, line))));
  }

  /** Any other word behind the name may be a placeholder. */
  private static String switchedTo(String variable, String line) {
    return Names.in(line).stream()
        .dropWhile(name -> !name.equals(variable))
        .skip(1)
        .dropWhile("to"::equals)
        .findFirst()
        .filter(POSITIONS::contains)
        .orElse("");
  }

  private static boolean isVariable(String name) {
    return name.indexOf('_') > 0
        && Character.isLetter(name.charAt(0))
        && name.chars().allMatch(c -> c == '_' || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9'))
        && Collections.disjoint(Words.of(name), AMBIENT);
  }
}

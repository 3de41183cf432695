package dev.anc.target;

import dev.anc.spec.Profile;
import dev.anc.spec.Standard;
import dev.anc.text.Internal;
import dev.anc.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The contents of an {@code .anc.toml}.
 *
 * @param file where it was read from; null for {@link #NONE}
 * @param command as written, with paths relative to the file; empty if not set
 * @param waivers reasons by check id
 * @param visible as written: relative to the file, absolute, or with {@code ~} for the home
 */
public record Config(
    @Nullable Path file,
    @Nullable String name,
    List<String> command,
    @Nullable Profile profile,
    List<String> conventions,
    Map<String, String> env,
    List<Scenario> scenarios,
    Map<String, String> waivers,
    Gate gate,
    @Nullable String badgeBaseUrl,
    List<String> visible,
    Explore explore,
    Standard standard,
    Vocabulary vocabulary,
    Server server) {
  /** With the keys of version 1.1. */
  public Config(
      @Nullable Path file,
      @Nullable String name,
      List<String> command,
      @Nullable Profile profile,
      List<String> conventions,
      Map<String, String> env,
      List<Scenario> scenarios,
      Map<String, String> waivers,
      Gate gate,
      @Nullable String badgeBaseUrl,
      List<String> visible,
      Explore explore,
      Standard standard,
      Vocabulary vocabulary) {
    this(
        file,
        name,
        command,
        profile,
        conventions,
        env,
        scenarios,
        waivers,
        gate,
        badgeBaseUrl,
        visible,
        explore,
        standard,
        vocabulary,
        Server.NONE);
  }

  /** With the keys of version 1.0. */
  public Config(
      @Nullable Path file,
      @Nullable String name,
      List<String> command,
      @Nullable Profile profile,
      List<String> conventions,
      Map<String, String> env,
      List<Scenario> scenarios,
      Map<String, String> waivers,
      Gate gate,
      @Nullable String badgeBaseUrl) {
    this(
        file,
        name,
        command,
        profile,
        conventions,
        env,
        scenarios,
        waivers,
        gate,
        badgeBaseUrl,
        List.of(),
        Explore.ALL,
        Standard.V0_4,
        Vocabulary.NONE);
  }

  @Internal
  public Config {}

  @Internal
  @Override
  public Server server() {
    return server;
  }

  public static final String FILE_NAME = ".anc.toml";

  public static final Config NONE =
      new Config(
          null,
          null,
          List.of(),
          null,
          List.of(),
          Map.of(),
          List.of(),
          Map.of(),
          new Gate(null, null, null),
          null);

  /**
   * The {@code [explore]} table. A command is named by its path, and stands for those below it too.
   *
   * @param subcommands the commands to judge; all of them if it is empty
   * @param exclude the commands that anc never calls by itself
   */
  @Internal
  public record Explore(boolean enabled, List<String> subcommands, List<String> exclude) {
    public static final Explore ALL = new Explore(true, List.of(), List.of());

    public boolean allows(List<String> path) {
      return !names(exclude, path);
    }

    public boolean selects(List<String> path) {
      return subcommands.isEmpty() || names(subcommands, path);
    }

    private static boolean names(List<String> commands, List<String> path) {
      String called = String.join(" ", path) + " ";
      return commands.stream()
          .anyMatch(command -> called.startsWith(Words.spaced(command.strip()) + " "));
    }
  }

  /**
   * The tool's own words for things that checks look for by name.
   *
   * @param schemaCommand the words that print the schema; empty if not set
   */
  @Internal
  public record Vocabulary(
      List<String> schemaCommand,
      List<String> confirmFlags,
      List<String> notDestructive,
      List<String> domainVerbs) {
    public static final Vocabulary NONE =
        new Vocabulary(List.of(), List.of(), List.of(), List.of());
  }

  /** The {@code [gate]} table. */
  public record Gate(
      @Nullable String failOn, @Nullable Integer minScore, @Nullable String baseline) {}

  /** The folder that the file's paths are relative to. */
  public Path folder() {
    return file == null
        ? Path.of("").toAbsolutePath()
        : file.toAbsolutePath().normalize().resolveSibling("");
  }

  /**
   * The paths under {@code visible}, and the absolute ones in the command, variables and scenarios.
   */
  @Internal
  public List<Path> namedPaths(String home) {
    Stream<String> words =
        Stream.of(
                command.stream(),
                env.values().stream(),
                scenarios.stream()
                    .flatMap(
                        each -> Stream.concat(each.args().stream(), each.env().values().stream())))
            .flatMap(each -> each)
            .flatMap(
                word ->
                    Stream.concat(Stream.of(word), Stream.of(word.split("[=:,\\s'\"]|^-\\w(?=/)"))))
            .filter(word -> word.startsWith("/"));
    return Stream.concat(
            visible.stream()
                .map(path -> path.replaceFirst("^~(?=/|$)", Matcher.quoteReplacement(home))),
            words)
        .map(path -> folder().resolve(path).normalize())
        .distinct()
        .toList();
  }
}

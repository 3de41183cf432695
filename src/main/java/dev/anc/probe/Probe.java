package dev.anc.probe;

import dev.anc.text.Internal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One experiment: arguments, and the surroundings to run them in. Equal probes run once.
 *
 * @param input what a {@link Stdin#TEXT} stdin holds
 * @param files a file or folder that is copied into the working directory first
 * @param backend a loopback server whose URL stands for {@code {backend}} in arguments and
 *     variables
 * @param terminated whether the leader gets SIGTERM once it has settled
 * @param round tells apart probes that must run separately although they are otherwise equal
 * @param prior a probe that runs first in the same directories
 */
public record Probe(
    List<String> args,
    Stdin stdin,
    String input,
    Stdout stdout,
    Map<String, String> env,
    @Nullable Path files,
    @Nullable Backend backend,
    boolean terminated,
    int round,
    @Nullable Probe prior,
    Surroundings surroundings) {

  /** What the program finds on stdin. */
  public enum Stdin {
    NULL,
    TEXT,
    /** A pipe that stays open and never delivers. */
    OPEN_PIPE,
    /** A terminal at which nobody types. It is also the controlling terminal. */
    TERMINAL
  }

  /** What the program finds on stdout. Its stderr is a pipe, except beside a terminal. */
  public enum Stdout {
    PIPE,
    /** A pipe whose reader lets it fill up before reading on. */
    SLOW_PIPE,
    /** A pipe whose reader is gone before the program starts. */
    CLOSED_PIPE,
    FILE,
    /** A terminal that stderr shares; the observation has both as stdout. */
    TERMINAL
  }

  public Probe {
    args = List.copyOf(args);
    env = Collections.unmodifiableMap(new TreeMap<>(env));
  }

  /** In the usual surroundings. */
  public Probe(
      List<String> args,
      Stdin stdin,
      String input,
      Stdout stdout,
      Map<String, String> env,
      @Nullable Path files,
      @Nullable Backend backend,
      boolean terminated,
      int round,
      @Nullable Probe prior) {
    this(
        args,
        stdin,
        input,
        stdout,
        env,
        files,
        backend,
        terminated,
        round,
        prior,
        Surroundings.USUAL);
  }

  /** The way an agent runs a command: no stdin, and pipes for both outputs. */
  public static Probe of(List<String> args) {
    return new Probe(args, Stdin.NULL, "", Stdout.PIPE, Map.of(), null, null, false, 0, null);
  }

  public static Probe of(String... args) {
    return of(List.of(args));
  }

  public Probe withArgs(List<String> changed) {
    return new Probe(
        changed, stdin, input, stdout, env, files, backend, terminated, round, prior, surroundings);
  }

  /** With more options, which go before a {@code --} if there is one. */
  public Probe plus(List<String> options) {
    List<String> all = new ArrayList<>(args);
    all.addAll(args.contains("--") ? args.indexOf("--") : args.size(), options);
    return withArgs(all);
  }

  public Probe plus(String... options) {
    return plus(List.of(options));
  }

  public Probe withStdin(Stdin changed) {
    return new Probe(
        args, changed, "", stdout, env, files, backend, terminated, round, prior, surroundings);
  }

  public Probe withInput(String text) {
    return new Probe(
        args,
        Stdin.TEXT,
        text,
        stdout,
        env,
        files,
        backend,
        terminated,
        round,
        prior,
        surroundings);
  }

  public Probe withStdout(Stdout changed) {
    return new Probe(
        args, stdin, input, changed, env, files, backend, terminated, round, prior, surroundings);
  }

  /** As a person would run it: all streams on one terminal, unless there is text to feed. */
  public Probe onTerminal() {
    return (stdin == Stdin.TEXT ? this : withStdin(Stdin.TERMINAL)).withStdout(Stdout.TERMINAL);
  }

  public Probe withEnv(Map<String, String> more) {
    Map<String, String> all = new HashMap<>(env);
    all.putAll(more);
    return withOnlyEnv(all);
  }

  public Probe withEnv(String name, String value) {
    return withEnv(Map.of(name, value));
  }

  /** With these variables in place of the ones given so far. */
  public Probe withOnlyEnv(Map<String, String> changed) {
    return new Probe(
        args,
        stdin,
        input,
        stdout,
        changed,
        files,
        backend,
        terminated,
        round,
        prior,
        surroundings);
  }

  public Probe withFiles(@Nullable Path changed) {
    return new Probe(
        args, stdin, input, stdout, env, changed, backend, terminated, round, prior, surroundings);
  }

  public Probe withBackend(@Nullable Backend changed) {
    return new Probe(
        args, stdin, input, stdout, env, files, changed, terminated, round, prior, surroundings);
  }

  @Internal
  public Probe in(Surroundings changed) {
    return new Probe(
        args, stdin, input, stdout, env, files, backend, terminated, round, prior, changed);
  }

  @Internal
  public Probe with(Surroundings.Trait trait) {
    return in(surroundings.with(trait, true));
  }

  @Internal
  public Probe without(Surroundings.Trait trait) {
    return in(surroundings.with(trait, false));
  }

  @Internal
  public boolean has(Surroundings.Trait trait) {
    return surroundings.traits().contains(trait);
  }

  /** With the state and the files that another probe starts from. */
  @Internal
  public Probe startingLike(Probe other) {
    return withFiles(other.files)
        .in(
            surroundings
                .withHome(other.surroundings.home())
                .from(other.surroundings.start())
                .withFiles(other.surroundings.files()));
  }

  /** In a private network whose server answers like this; with null, with no network at all. */
  @Internal
  public Probe withStandIn(@Nullable Backend mode) {
    return withBackend(mode)
        .in(surroundings.with(Surroundings.Trait.PRIVATE_NETWORK, mode != null));
  }

  /** Whether it gets the host's network even in the sandbox. */
  @Internal
  public boolean sharesNetwork() {
    return backend != null && !has(Surroundings.Trait.PRIVATE_NETWORK);
  }

  /** Whether it asks for a server in a network of its own. */
  @Internal
  public boolean wantsStandIn() {
    return backend != null && !sharesNetwork();
  }

  public Probe withSigterm() {
    return new Probe(
        args, stdin, input, stdout, env, files, backend, true, round, prior, surroundings);
  }

  /** The same experiment once more, in new directories. */
  public Probe again() {
    return new Probe(
        args,
        stdin,
        input,
        stdout,
        env,
        files,
        backend,
        terminated,
        round + 1,
        prior,
        surroundings);
  }

  /** The same experiment once more, in the directories as the first run left them. */
  public Probe repeatedInPlace() {
    return after(this);
  }

  /** This experiment in the directories as another one left them. */
  public Probe after(Probe first) {
    return new Probe(
        args, stdin, input, stdout, env, files, backend, terminated, round, first, surroundings);
  }

  /** Whether the program is told where its backend is. */
  public boolean namesBackend() {
    return Stream.concat(args.stream(), env.values().stream())
        .anyMatch(word -> word.contains(Backend.PLACEHOLDER));
  }

  /**
   * Help gets room, so that its rows are not folded. All else is as wide as a pipe is taken to be.
   */
  int columns() {
    return args.isEmpty()
            || args.stream()
                .anyMatch(arg -> arg.startsWith("--help") || arg.equals("-h") || arg.equals("help"))
        ? 120
        : 80;
  }

  boolean usesTerminal() {
    return stdin == Stdin.TERMINAL || stdout == Stdout.TERMINAL;
  }

  // A record's own two methods are generated at run time, which takes longer than a probe.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Probe probe && parts().equals(probe.parts());
  }

  @Override
  public int hashCode() {
    return 31 * args.hashCode() + round;
  }

  private List<@Nullable Object> parts() {
    return Arrays.asList(
        args, stdin, input, stdout, env, files, backend, terminated, round, prior, surroundings);
  }
}

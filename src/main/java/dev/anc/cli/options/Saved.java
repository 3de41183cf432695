package dev.anc.cli.options;

import dev.anc.check.Catalogue;
import dev.anc.probe.GitProgram;
import dev.anc.scorecard.Scorecard;
import dev.anc.scorecard.ScorecardReader;
import dev.anc.target.Config;
import dev.anc.target.walk.GitRepository;
import dev.anc.text.InputException;
import dev.anc.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Scorecards that were saved earlier. */
public final class Saved {
  private Saved() {}

  /**
   * From a file, from {@code REV:PATH} in git, or for {@code -} from stdin. Paths start at the
   * folder.
   */
  static Scorecard scorecard(String place, Path folder, Console console) {
    if (place.equals("-")) {
      return parse(console.readInput(), "stdin");
    }
    Path file = folder.resolve(place);
    return parse(
        place.indexOf(':') > 0 && !Files.exists(file)
            ? fromGit(folder, place, console)
            : TextFile.read(file, console::warn),
        place);
  }

  public static Scorecard scorecard(String place, Console console) {
    return scorecard(place, Path.of(""), console);
  }

  /** The same for one that others are compared with. */
  public static Scorecard baseline(String place, Path folder, Console console) {
    Scorecard card = scorecard(place, folder, console);
    if (card.run().cutShort()) {
      throw new InputException(
          InputException.Kind.FILE,
          place + " is from a run that its time limit cut short, so it is no baseline",
          "Audit the tool again with a longer --timeout, and save that.");
    }
    return card;
  }

  /** The one that an option names, or else the config. */
  public static Optional<Scorecard> baseline(
      @Nullable String option, Config config, Console console) {
    return option != null
        ? Optional.of(baseline(option, Path.of(""), console))
        : Optional.ofNullable(config.gate().baseline())
            .map(place -> baseline(place, config.folder(), console));
  }

  /**
   * JGit reads neither a partial clone nor a repository with SHA-256, so then git itself is asked.
   */
  private static String fromGit(Path folder, String place, Console console) {
    try {
      return GitRepository.read(folder, place);
    } catch (InputException refused) {
      return GitProgram.blob(folder, place, console.env(), TextFile.MAX_BYTES)
          .map(TextFile::decode)
          .orElseThrow(() -> refused);
    }
  }

  public static Scorecard parse(String text, String source) {
    return ScorecardReader.read(
        text,
        source,
        id ->
            Catalogue.find(id)
                .map(
                    check ->
                        new ScorecardReader.Known(
                            check.rule().tier(), check.rule().requirements())));
  }
}

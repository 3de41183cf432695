package dev.anc.evidence;

import dev.anc.text.InputException;
import dev.anc.text.TextFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ANID fixtures beside a project's manifest or a config file. */
public final class Fixtures {
  public static final String FOLDER = "tests/fixtures/anel";

  private final @Nullable Path base;

  Fixtures(@Nullable Path base) {
    this.base = base;
  }

  public boolean haveAFolder() {
    return base != null && Files.isDirectory(base.resolve(FOLDER));
  }

  /** The fixture of this name, if its file is there. */
  public Optional<Fixture> named(String name) {
    String path = FOLDER + "/" + new File(name).getName();
    if (base == null || !Files.isRegularFile(base.resolve(path))) {
      return Optional.empty();
    }
    try {
      return Optional.of(Fixture.parse(path, TextFile.read(base.resolve(path))));
    } catch (InputException e) {
      return Optional.of(
          Fixture.broken(
              path,
              "",
              1,
              String.valueOf(e.getMessage()).replace(base.resolve(path).toString(), "it")));
    }
  }
}

package dev.anc.target.walk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads HEAD through JGit. Left to itself, JGit starts git to find the system's config, times the
 * file system with files that it writes into the repository, and saves the result under the home.
 * It gets a made-up config instead; JGit offers that only for the whole JVM.
 */
final class HeadCommit {
  static {
    SystemReader.setInstance(new NoOuterConfig(SystemReader.getInstance()));
  }

  private HeadCommit() {}

  static Optional<String> of(Path workTree) {
    try (Repository repository =
        new FileRepositoryBuilder().setWorkTree(workTree.toFile()).setMustExist(true).build()) {
      return Optional.ofNullable(repository.exactRef(Constants.HEAD))
          .map(Ref::getObjectId)
          .map(ObjectId::name);
    } catch (IOException | IllegalArgumentException damagedOrOfANewerFormat) {
      return Optional.empty();
    }
  }

  private static final class NoOuterConfig extends SystemReader.Delegate {
    NoOuterConfig(SystemReader usual) {
      super(usual);
    }

    @Override
    public FileBasedConfig openSystemConfig(Config parent, FS fs) {
      return new FixedConfig(fs);
    }

    @Override
    public FileBasedConfig openUserConfig(Config parent, FS fs) {
      return new FixedConfig(fs);
    }

    @Override
    public FileBasedConfig openJGitConfig(Config parent, FS fs) {
      return new FixedConfig(fs);
    }
  }

  /** Empty, but for file system timings that are coarse enough for every file system. */
  private static final class FixedConfig extends FileBasedConfig {
    FixedConfig(FS fs) {
      super(null, null, fs);
    }

    @Override
    public @Nullable String getString(String section, String subsection, String name) {
      return section.equals(ConfigConstants.CONFIG_FILESYSTEM_SECTION) ? "2 seconds" : null;
    }

    @Override
    public void load() {}

    @Override
    public void save() {}

    @Override
    public boolean isOutdated() {
      return false;
    }
  }
}

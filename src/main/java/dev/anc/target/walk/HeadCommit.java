package dev.anc.target.walk;

import dev.anc.text.GitSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** Reads HEAD through JGit. */
final class HeadCommit {
  private HeadCommit() {}

  static Optional<String> of(Path workTree) {
    GitSettings.isolate();
    try (Repository repository =
        new FileRepositoryBuilder().setWorkTree(workTree.toFile()).setMustExist(true).build()) {
      return Optional.ofNullable(repository.exactRef(Constants.HEAD))
          .map(Ref::getObjectId)
          .map(ObjectId::name);
    } catch (IOException | IllegalArgumentException damagedOrOfANewerFormat) {
      return Optional.empty();
    }
  }
}

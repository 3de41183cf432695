package dev.anc.target.walk;

import dev.anc.text.GitSettings;
import dev.anc.text.InputException;
import dev.anc.text.ShellWords;
import dev.anc.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** What is read from a repository through JGit: the commit, and a file as it is in a revision. */
public final class GitRepository {
  private GitRepository() {}

  /**
   * The text of {@code REV:PATH} in the repository around a folder. As in git, the path is from the
   * top of the repository unless it starts with {@code ./}.
   */
  public static String read(Path folder, String revisionAndPath) {
    String revision = revisionAndPath.substring(0, revisionAndPath.indexOf(':'));
    String path = revisionAndPath.substring(revision.length() + 1);
    Optional<Path> found = GitTop.around(folder.toAbsolutePath().normalize());
    if (found.isEmpty()) {
      throw refusal(
          revisionAndPath + " is not a file, and there is no git repository here",
          "Give a saved scorecard, or run this inside the repository.");
    }
    Path top = found.get();
    try (Repository repository = open(top)) {
      if (repository.resolve(revision) == null) {
        throw refusal(
            "git has no revision '" + revision + "'",
            "Fetch it first; a shallow checkout has only one branch: git fetch origin main:refs/remotes/origin/main");
      }
      String fromTop =
          path.startsWith("./") || path.startsWith("../")
              ? top.relativize(folder.toAbsolutePath().resolve(path).normalize()).toString()
              : path;
      ObjectId blob = fromTop.isEmpty() ? null : repository.resolve(revision + ":" + fromTop);
      if (blob == null) {
        throw refusal(
            "'" + revision + "' has no file " + fromTop,
            "Commit a scorecard there first: anc . --json > " + ShellWords.quote(path));
      }
      return TextFile.decode(
          repository.open(blob, Constants.OBJ_BLOB).getCachedBytes(TextFile.MAX_BYTES));
    } catch (LargeObjectException e) {
      throw refusal(
          revisionAndPath + " is larger than the limit of 16 MiB",
          "Check that it is the right file.");
    } catch (IOException | IllegalArgumentException e) {
      throw refusal(
          "cannot read " + revisionAndPath + " from git: " + e.getMessage(),
          "Save it with `git show` and give the file instead.");
    }
  }

  static Optional<String> headCommit(Path top) {
    try (Repository repository = open(top)) {
      return Optional.ofNullable(repository.exactRef(Constants.HEAD))
          .map(Ref::getObjectId)
          .map(ObjectId::name);
    } catch (IOException | IllegalArgumentException damagedOrOfANewerFormat) {
      return Optional.empty();
    }
  }

  private static Repository open(Path top) throws IOException {
    GitSettings.isolate();
    return new FileRepositoryBuilder().setWorkTree(top.toFile()).setMustExist(true).build();
  }

  private static InputException refusal(String message, String hint) {
    return new InputException(InputException.Kind.FILE, message, hint);
  }
}

package dev.anc.skill;

import dev.anc.text.Futures;
import dev.anc.text.GitSettings;
import dev.anc.text.InputException;
import dev.anc.text.Printable;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.ObjectChecker;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.UsernamePasswordCredentialsProvider;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.FS;

/**
 * Clones a bundle into memory. Nothing is checked out, so no hook or filter runs, no link is made,
 * and a dry run writes nothing.
 */
final class GitBundle {
  private static final String FETCHED = "refs/heads/bundle";
  private static final int MAX_FILES = 10_000;
  private static final int MAX_BYTES = 64 << 20;

  /** JGit tells of 401 and 403 only in words. */
  private static final Pattern REFUSED =
      Pattern.compile("not authorized|authentication not supported|-pack not permitted");

  private final Source source;
  private final Duration timeout;

  GitBundle(Source source, Duration timeout) {
    this.source = source;
    this.timeout = timeout;
  }

  Bundle fetch() {

    // JGit's own timeout is for each read, and a blocked read ignores interrupts.
    Future<Bundle> clone = Futures.begin("clone", this::cloneAndRead);
    try {
      return clone.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw timedOut();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure(InputException.Kind.ENVIRONMENT, "interrupted", "Run the command again.");
    } catch (ExecutionException e) {
      throw explained(Objects.requireNonNullElse(e.getCause(), e));
    } finally {
      clone.cancel(true);
    }
  }

  private Bundle cloneAndRead() throws IOException, URISyntaxException {
    GitSettings.isolate();
    URIish uri =
        source.isLocal() ? new URIish().setPath(source.toString()) : new URIish(source.toString());
    try (Repository repository =
            new InMemoryRepository.Builder()
                .setRepositoryDescription(new DfsRepositoryDescription("bundle"))
                .setFS(FS.DETECTED)
                .build();
        Transport transport = Transport.open(repository, uri)) {
      transport.setCredentialsProvider(
          new UsernamePasswordCredentialsProvider(source.user(), source.password()));
      transport.setTimeout((int) Math.min(timeout.toSeconds() + 1, Integer.MAX_VALUE / 1000));
      transport.setDepth(1);
      transport.setTagOpt(TagOpt.NO_TAGS);
      transport.fetch(
          NullProgressMonitor.INSTANCE, List.of(new RefSpec("+" + Constants.HEAD + ":" + FETCHED)));
      ObjectId head = repository.resolve(FETCHED);
      Map<String, Bundle.Content> files = head == null ? Map.of() : files(repository, head);
      if (!files.containsKey(Bundle.ENTRY)) {
        throw noBundle("it has no file " + Bundle.ENTRY + " at its top");
      }
      return new Bundle(source, files);
    }
  }

  private Map<String, Bundle.Content> files(Repository repository, ObjectId head)
      throws IOException {
    Map<String, Bundle.Content> files = new TreeMap<>();
    long bytes = 0;
    try (RevWalk commits = new RevWalk(repository);
        TreeWalk tree = new TreeWalk(repository)) {
      tree.addTree(commits.parseCommit(head).getTree());
      tree.setRecursive(true);
      while (tree.next()) {
        boolean executable = FileMode.EXECUTABLE_FILE.equals(tree.getRawMode(0));
        boolean isFile = executable || FileMode.REGULAR_FILE.equals(tree.getRawMode(0));
        if (!isFile || tree.getPathString().equals(Receipt.FILE_NAME)) {
          continue;
        }
        // Refuses paths with parts such as .. and .git.
        new ObjectChecker().setSafeForMacOS(true).checkPath(tree.getPathString());
        ObjectLoader blob = repository.open(tree.getObjectId(0));
        bytes += blob.getSize();
        if (bytes > MAX_BYTES || files.size() == MAX_FILES) {
          throw noBundle("it has over " + MAX_FILES + " files or " + (MAX_BYTES >> 20) + " MiB");
        }
        files.put(tree.getPathString(), new Bundle.Content(blob.getBytes(MAX_BYTES), executable));
      }
    }
    return files;
  }

  private InputException explained(Throwable thrown) {
    if (thrown instanceof InputException known) {
      return known;
    }
    if (thrown instanceof OutOfMemoryError) {
      return noBundle("it does not fit in memory");
    }
    if (thrown instanceof CorruptObjectException) {
      return noBundle(words(thrown));
    }
    Throwable root = thrown;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof SocketTimeoutException) {
      return timedOut();
    }
    String reason = words(thrown);
    if (reason.contains("does not have HEAD")) {
      return noBundle("its default branch has no commit");
    }
    if (source.isLocal()) {
      return failure(InputException.Kind.FILE, reason, "Give the folder of a git repository.");
    }
    if (REFUSED.matcher(reason).find()) {
      return failure(
          InputException.Kind.AUTH,
          "the server refused access",
          "Run 'anc skill install' with --from https://USER:TOKEN@HOST/PATH, or set"
              + " AGENTNATIVE_FROM to that; anc never prompts for credentials or stores them.");
    }
    return failure(
        InputException.Kind.NETWORK,
        reason.contains(words(root)) ? reason : reason + " (" + words(root) + ")",
        "Check the URL and the network, or install without --from, which needs neither.");
  }

  private String words(Throwable thrown) {
    String message = Objects.toString(thrown.getMessage(), thrown.getClass().getSimpleName());
    return Printable.cut(source.masked(message.replace(source + ": ", "")), 300);
  }

  private InputException timedOut() {
    return failure(
        InputException.Kind.TIMEOUT,
        "timed out after " + timeout.toMillis() + "ms",
        "Try again, or allow more time with --timeout.");
  }

  private InputException noBundle(String reason) {
    return failure(
        InputException.Kind.FILE,
        reason,
        "Give a repository that holds one skill, with " + Bundle.ENTRY + " at its top.");
  }

  private InputException failure(InputException.Kind kind, String reason, String hint) {
    return new InputException(kind, "cannot clone a skill from " + source + ": " + reason, hint);
  }
}

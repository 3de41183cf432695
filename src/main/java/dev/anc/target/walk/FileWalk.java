package dev.anc.target.walk;

import dev.anc.text.InputException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Lists a project's own files. It goes level by level, so that a walk which stops at its limit has
 * seen the manifests, and follows no link to a folder, so that it cannot loop.
 */
public final class FileWalk {
  private record Folder(Path path, String relative, IgnoreRules rules) {}

  private final Path root;
  private final Optional<Checkout> checkout;
  private final Deque<Folder> waiting = new ArrayDeque<>();
  private final NavigableMap<String, Long> sizes = new TreeMap<>();
  private final List<String> problems = new ArrayList<>();
  private final Map<String, String> skipped = new TreeMap<>();
  private int sources;

  private FileWalk(Path root, Optional<Checkout> checkout) {
    this.root = root;
    this.checkout = checkout;
  }

  /** {@code root} is a real path. */
  public static Listing of(Path root, Optional<Checkout> checkout, int maxSources) {
    return new FileWalk(root, checkout).run(maxSources);
  }

  private Listing run(int maxSources) {
    checkout.ifPresent(found -> problems.addAll(found.problems()));
    waiting.add(new Folder(root, "", checkout.map(Checkout::rules).orElse(IgnoreRules.NONE)));
    while (!waiting.isEmpty() && sources <= maxSources) {
      visit(waiting.remove());
    }
    return new Listing(
        Collections.unmodifiableNavigableMap(sizes),
        List.copyOf(problems),
        sources <= maxSources,
        skipped);
  }

  private void visit(Folder folder) {
    Map<String, Path> entries = new TreeMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder.path())) {
      stream.forEach(entry -> entries.put(String.valueOf(entry.getFileName()), entry));
    } catch (IOException e) {
      report(folder.relative(), e);
    } catch (DirectoryIteratorException e) {
      report(folder.relative(), new IOException("it could not be listed to its end", e));
    }
    IgnoreRules rules = rulesIn(folder);
    entries.forEach(
        (name, entry) -> {
          String relative = FileNames.join(folder.relative(), name);
          try {
            take(entry, relative, rules, entries.keySet());
          } catch (IOException e) {
            report(relative, e);
          }
        });
  }

  private IgnoreRules rulesIn(Folder folder) {
    try {
      return folder.rules().with(folder.path().resolve(".gitignore"), folder.path());
    } catch (IOException e) {
      report(FileNames.join(folder.relative(), ".gitignore"), e);
      return folder.rules();
    }
  }

  private void take(Path entry, String relative, IgnoreRules rules, Set<String> beside)
      throws IOException {
    BasicFileAttributes kind =
        Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (rules.ignores(entry, kind.isDirectory())) {
      skip(relative, kind, "git ignores it");
      return;
    }
    if (!canBeNamed(entry, FileNames.name(relative))) {
      throw new IOException("its name is not text in this locale");
    }
    if (kind.isDirectory()) {
      if (LeftOut.folder(entry, relative, beside)) {
        skip(relative, kind, "vendored, built or generated");
      } else if (isAnotherRepository(entry)) {
        skip(relative, kind, "another repository");
      } else {
        waiting.add(new Folder(entry, relative, rules));
      }
    } else if (kind.isRegularFile() || (kind.isSymbolicLink() && isOwnLink(entry, relative))) {
      long size = kind.isRegularFile() ? kind.size() : Files.size(entry);
      if (LeftOut.file(entry, FileNames.name(relative), size, beside)) {
        skip(relative, kind, "built or generated");
      } else {
        sizes.put(relative, size);
        sources += FileNames.isSource(relative) ? 1 : 0;
      }
    }
  }

  private void skip(String relative, BasicFileAttributes kind, String reason) {
    if (kind.isDirectory() ? !relative.equals(".git") : FileNames.isSource(relative)) {
      skipped.put(relative + (kind.isDirectory() ? "/" : ""), reason);
    }
  }

  private static boolean canBeNamed(Path entry, String name) {
    try {
      return entry.getFileSystem().getPath(name).equals(entry.getFileName());
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private boolean isAnotherRepository(Path folder) {
    return checkout.isPresent() && Files.exists(folder.resolve(".git"));
  }

  /** AGENTS.md is often a link. A link to a source file of the project would count it twice. */
  private boolean isOwnLink(Path link, String relative) throws IOException {
    if (!Files.isRegularFile(link)) {
      return false;
    }
    Path real = link.toRealPath();
    return real.startsWith(checkout.map(Checkout::top).orElse(root))
        && !(FileNames.isSource(relative) && real.startsWith(root));
  }

  private void report(String relative, IOException failure) {
    problems.add((relative.isEmpty() ? "." : relative) + ": " + InputException.reason(failure));
  }
}

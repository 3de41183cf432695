package dev.anc.probe.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.anc.text.Content;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.TreeFormatter;

/**
 * A repository with one commit, at any address that git asks for. It is served as plain files, so
 * that a fetch sends nothing that looks like a write.
 */
final class GitRemote {
  /** By the end of their path. */
  private static final Map<String, Content> FILES = new GitRemote().files;

  private final Map<String, Content> files = new HashMap<>();

  private GitRemote() {
    try {
      String commit = commit().name();
      // A made-up record may give any of these as its default branch.
      String branches =
          Stream.of(Markers.TEXT, Markers.GIVEN_NAME, "main", "master")
              .map(branch -> commit + "\trefs/heads/" + branch + "\n")
              .collect(Collectors.joining());
      files.put("/info/refs", Content.of(branches));
      files.put("/HEAD", Content.of("ref: refs/heads/main\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Response answer(Address address) {
    return FILES.entrySet().stream()
        .filter(file -> address.path().endsWith(file.getKey()))
        .findFirst()
        .map(file -> new Response(200, Map.of("content-type", "text/plain"), file.getValue()))
        .orElseGet(() -> Response.error(404));
  }

  private ObjectId commit() throws IOException {
    TreeFormatter tree = new TreeFormatter();
    ObjectId readme = store(Constants.OBJ_BLOB, ("# " + Markers.TEXT + "\n").getBytes(UTF_8));
    tree.append("README.md", FileMode.REGULAR_FILE, readme);
    PersonIdent author =
        new PersonIdent(
            "Example", "user@example.test", Instant.parse(Markers.TIME), ZoneOffset.UTC);
    CommitBuilder commit = new CommitBuilder();
    commit.setTreeId(store(Constants.OBJ_TREE, tree.toByteArray()));
    commit.setAuthor(author);
    commit.setCommitter(author);
    commit.setMessage("feat: start\n");
    return store(Constants.OBJ_COMMIT, commit.build());
  }

  private ObjectId store(int type, byte[] data) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write((Constants.typeString(type) + " " + data.length + "\0").getBytes(UTF_8));
      out.write(data);
    }
    try (ObjectInserter.Formatter ids = new ObjectInserter.Formatter()) {
      ObjectId id = ids.idFor(type, data);
      String path = "/objects/" + id.name().substring(0, 2) + "/" + id.name().substring(2);
      files.put(path, Content.of(packed.toByteArray()));
      return id;
    }
  }
}

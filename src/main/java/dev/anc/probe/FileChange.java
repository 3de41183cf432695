package dev.anc.probe;

/**
 * A file or folder that a probe made, changed or removed.
 *
 * @param path relative to the area, with forward slashes; a folder's ends in one
 */
public record FileChange(Area area, String path, Kind kind) {
  /** The three places where a probe may write. */
  public enum Area {
    WORK,
    HOME,
    TMP
  }

  /** What happened to the file. */
  public enum Kind {
    CREATED,
    CHANGED,
    REMOVED
  }

  public boolean isFolder() {
    return path.endsWith("/");
  }
}

package dev.anc.skill;

import dev.anc.text.InputException;
import dev.anc.text.Parts;
import dev.anc.text.Url;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a bundle comes from. Its text never holds credentials, so it may be printed and stored. */
public final class Source {
  /** The bundle that ships in the jar. */
  public static final Source BUILT_IN = new Source("built-in", "");

  private static final Pattern URL =
      Pattern.compile("(?i)(https?|git)://(?:([^/?#]*)@)?([^@?#\\s]+)");
  private static final Pattern REMOTE = Pattern.compile("^[^/]*[:@]");

  private final String location;
  private final String userInfo;

  private Source(String location, String userInfo) {
    this.location = location;
    this.userInfo = userInfo;
  }

  /** A URL, or the path of a local repository. What is refused is not echoed: it may be secret. */
  public static Source git(String typed) {
    Matcher url = URL.matcher(typed);
    if (url.matches()) {
      return new Source(
          url.group(1).toLowerCase(Locale.ROOT) + "://" + url.group(3),
          Objects.requireNonNullElse(url.group(2), ""));
    }
    boolean isFileUrl = typed.startsWith("file:///");
    if (typed.isBlank() || typed.contains("\0") || (!isFileUrl && REMOTE.matcher(typed).find())) {
      throw new InputException(
          InputException.Kind.USAGE,
          "--from takes an https, http, git or file URL with no query, or a local path",
          "For SSH, clone with git and give the folder. Percent-encode / ? # and @ in a URL's"
              + " password, and @ in its path.");
    }
    Path folder = Path.of(isFileUrl ? Url.decoded(typed.substring("file://".length())) : typed);
    return new Source(folder.toAbsolutePath().normalize().toString(), "");
  }

  /** The source that {@link #toString} gave this text. */
  static Source recorded(String text) {
    return text.equals(BUILT_IN.location) ? BUILT_IN : git(text);
  }

  boolean isBuiltIn() {
    return location.equals(BUILT_IN.location);
  }

  boolean isLocal() {
    return location.startsWith("/");
  }

  String user() {
    return Url.decoded(Parts.before(userInfo, ":"));
  }

  String password() {
    return Url.decoded(userInfo.replaceFirst("[^:]*:?", ""));
  }

  /** Masks the credentials in a message, since a server may echo them. */
  String masked(String message) {
    String secret = password().isEmpty() ? user() : password();
    return secret.isEmpty() ? message : message.replace(secret, "***");
  }

  @Override
  public String toString() {
    return location;
  }
}

package dev.anc.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Something that the user gave cannot be used. It names the cause and the next step. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What was wrong, as a machine reads it. */
  public enum Kind {
    USAGE,
    TARGET,
    CONFIG,
    FILE,
    ENVIRONMENT,
    /** A server refused the credentials. */
    AUTH,
    /** A server could not be reached, or failed. */
    NETWORK,
    TIMEOUT
  }

  private final Kind kind;
  private final String hint;

  public InputException(Kind kind, String message, String hint) {
    super(message);
    this.kind = kind;
    this.hint = hint;
  }

  public Kind kind() {
    return kind;
  }

  /** What to do about it. */
  public String hint() {
    return hint;
  }

  /** The reason for a failed file operation, in words and without the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason.toLowerCase(Locale.ROOT);
  }
}

package dev.anc.probe;

import org.jspecify.annotations.Nullable;

/** A probe could not be run, through no fault of the target's. */
public final class ProbeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ProbeException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

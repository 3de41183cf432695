package dev.anc.text;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, by the first thread that asks. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private @Nullable T value;
  private @Nullable OutOfMemoryError exhausted;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public synchronized T get() {
    if (exhausted != null) {
      throw exhausted;
    }
    if (value == null) {
      try {
        value = source.get();
      } catch (OutOfMemoryError e) {
        // Each waiting thread would otherwise fill the heap once more.
        exhausted = e;
        throw e;
      }
    }
    return value;
  }

  /** The value, if it has been asked for before. */
  public synchronized Optional<T> ifKnown() {
    return Optional.ofNullable(value);
  }
}

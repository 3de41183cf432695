package dev.anc.validation;

import dev.anc.text.Printable;

/** A schema that cannot be applied: it refers elsewhere, goes in circles or takes too long. */
public final class UnusableSchema extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnusableSchema(String reason) {
    super(Printable.cut(Printable.line(reason), 200));
  }
}

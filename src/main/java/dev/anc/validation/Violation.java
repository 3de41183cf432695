package dev.anc.validation;

import dev.anc.text.Printable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a value breaks a schema.
 *
 * @param pointer where in the value, as a JSON pointer
 * @param property the field that is missing or not allowed, where that is the fault
 * @param allowed the field names or values that the schema has at that place, where it lists them
 */
public record Violation(
    String pointer,
    String keyword,
    String message,
    @Nullable String property,
    List<String> allowed) {
  /** A breach of a rule that no schema states. */
  public static Violation at(String pointer, String message) {
    return new Violation(pointer, "", message, null, List.of());
  }

  /** The same, in a value that stands at this pointer of a larger one. */
  public Violation under(String parent) {
    return new Violation(parent + pointer, keyword, message, property, allowed);
  }

  /** As in "at /count: string found, integer expected". */
  public String describe() {
    String place = keyword.equals("required") ? pointer + "/" + property : pointer;
    return "at "
        + (place.isEmpty() ? "the top" : Printable.cut(place, 100))
        + ": "
        + Printable.cut(message, 160);
  }
}

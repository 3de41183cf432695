package dev.anc.validation;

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
    List<String> allowed) {}

package dev.anc.help;

import java.util.List;

/**
 * A positional argument.
 *
 * @param name the placeholder without brackets and dots
 * @param required whether every usage pattern that does work needs it
 * @param choices the closed set of values, or empty where the value is free
 */
public record HelpOperand(
    String name, boolean required, String description, List<String> choices) {}

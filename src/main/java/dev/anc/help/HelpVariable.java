package dev.anc.help;

/**
 * An environment variable that help names.
 *
 * @param description its row's text, its option's description, or the sentence that names it
 */
public record HelpVariable(String name, String description) {}

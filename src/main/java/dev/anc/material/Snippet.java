package dev.anc.material;

/**
 * The text of a file that a document shows.
 *
 * @param name a relative path, or one that starts with {@code ~/}; empty if the document gives none
 * @param language the word behind the fence, in lower case, such as toml; it may be empty
 */
public record Snippet(Place place, String name, String language, String text) {}

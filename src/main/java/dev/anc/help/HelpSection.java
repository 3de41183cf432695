package dev.anc.help;

import java.util.List;

/** A heading, without its colon, and the lines under it. */
public record HelpSection(String heading, List<String> lines) {}

package dev.anc.spec;

import java.util.Optional;

/**
 * One thing that a principle asks of a tool.
 *
 * @param condition completes "applies when the tool ..."; empty for one that always applies
 */
public record Requirement(
    String id, int principle, Tier tier, Optional<String> condition, String summary) {}

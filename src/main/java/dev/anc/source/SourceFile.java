package dev.anc.source;

/** One file that was read, and its facts. */
public record SourceFile(String path, Language language, FileFacts facts) {}

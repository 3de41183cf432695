package dev.anc.source;

/** Turns one file into facts. It is called from several threads, and keeps no tree. */
public interface FrontEnd {
  FileFacts read(SourceText source) throws Unparsable;
}

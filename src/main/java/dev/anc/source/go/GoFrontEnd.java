package dev.anc.source.go;

import dev.anc.source.FileFacts;
import dev.anc.source.FrontEnd;
import dev.anc.source.SourceText;
import dev.anc.source.Unparsable;

/** Reads one Go file. */
public final class GoFrontEnd implements FrontEnd {
  @Override
  public FileFacts read(SourceText source) throws Unparsable {
    throw new Unparsable(1, "this language is not read yet");
  }
}

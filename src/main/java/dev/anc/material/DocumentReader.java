package dev.anc.material;

import dev.anc.target.Executable;
import dev.anc.target.Project;
import java.util.Optional;

/** Finds and reads the documents of a tool. */
public final class DocumentReader {
  private DocumentReader() {}

  /** Those of the project, and those that the installed tool carries. */
  public static Documents read(Executable tool, Optional<Project> project) {
    return Documents.NONE;
  }

  /** One text, such as a help page or a guide that the tool printed. */
  public static Documents of(String tool, String path, String text) {
    return Documents.NONE;
  }
}

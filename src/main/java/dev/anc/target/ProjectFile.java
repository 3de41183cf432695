package dev.anc.target;

/**
 * A file of the project that git does not ignore and that is not vendored, built or generated.
 *
 * @param path relative to the project, with forward slashes
 */
public record ProjectFile(String path, Role role, long size) {
  /** What a file is for, by where it stands and what it is called. */
  public enum Role {
    /** Part of the product, or of its documents and data. */
    MAIN,
    /** Tests, fixtures, examples and benchmarks. */
    TEST,
    /**
     * Build scripts and developers' tools, such as Cargo's build.rs, setup.py or a linter's config.
     */
    TOOLING
  }
}

/** Writes shell completion scripts from the picocli model. */
@NullMarked
package dev.anc.cli.completion;

import org.jspecify.annotations.NullMarked;

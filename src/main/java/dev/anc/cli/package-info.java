/** The picocli commands: the only place that prints or exits. */
@NullMarked
package dev.anc.cli;

import org.jspecify.annotations.NullMarked;

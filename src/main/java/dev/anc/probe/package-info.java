/** Runs one process safely and returns what was seen. */
@NullMarked
package dev.anc.probe;

import org.jspecify.annotations.NullMarked;

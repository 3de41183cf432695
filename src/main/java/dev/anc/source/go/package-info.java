/** The facts in Go source. */
@NullMarked
package dev.anc.source.go;

import org.jspecify.annotations.NullMarked;

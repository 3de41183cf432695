/** Checks of a strict process contract. */
@NullMarked
package dev.anc.check.subprocess;

import org.jspecify.annotations.NullMarked;

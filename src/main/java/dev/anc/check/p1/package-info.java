/** Checks of principle 1: running without a person. */
@NullMarked
package dev.anc.check.p1;

import org.jspecify.annotations.NullMarked;

/** Checks of principle 2: structured output. */
@NullMarked
package dev.anc.check.p2;

import org.jspecify.annotations.NullMarked;

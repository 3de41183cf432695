/** Checks of principle 5: safe retries. */
@NullMarked
package dev.anc.check.p5;

import org.jspecify.annotations.NullMarked;

/** Checks of principle 6: composable structure. */
@NullMarked
package dev.anc.check.p6;

import org.jspecify.annotations.NullMarked;

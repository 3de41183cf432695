/** Checks of principle 7: bounded responses. */
@NullMarked
package dev.anc.check.p7;

import org.jspecify.annotations.NullMarked;

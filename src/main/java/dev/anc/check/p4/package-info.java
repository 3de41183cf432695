/** Checks of principle 4: errors. */
@NullMarked
package dev.anc.check.p4;

import org.jspecify.annotations.NullMarked;

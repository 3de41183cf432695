/** Checks of principle 3: help. */
@NullMarked
package dev.anc.check.p3;

import org.jspecify.annotations.NullMarked;

/** Checks of principle 8: skill bundles. */
@NullMarked
package dev.anc.check.p8;

import org.jspecify.annotations.NullMarked;

/** Checks of ANID 1.0, the tool protocol of ANEL, and of its fixtures. */
@NullMarked
package dev.anc.check.anid;

import org.jspecify.annotations.NullMarked;

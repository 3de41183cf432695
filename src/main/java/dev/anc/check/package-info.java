/** The contract of a check, the catalogue and the engine. */
@NullMarked
package dev.anc.check;

import org.jspecify.annotations.NullMarked;

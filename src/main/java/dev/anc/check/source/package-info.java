/** Checks of the facts in source files, one for all languages. */
@NullMarked
package dev.anc.check.source;

import org.jspecify.annotations.NullMarked;

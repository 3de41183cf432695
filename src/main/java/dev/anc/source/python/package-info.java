/** The facts in Python source. */
@NullMarked
package dev.anc.source.python;

import org.jspecify.annotations.NullMarked;

/** The facts in Rust source. */
@NullMarked
package dev.anc.source.rust;

import org.jspecify.annotations.NullMarked;

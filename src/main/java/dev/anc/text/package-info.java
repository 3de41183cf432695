/** Decoding, cleaning and quoting of text, shared by every stage. */
@NullMarked
package dev.anc.text;

import org.jspecify.annotations.NullMarked;

/** What every stage shares: reading files, and cleaning, splitting and quoting text. */
@NullMarked
package dev.anc.text;

import org.jspecify.annotations.NullMarked;

/** Ties the parsed files together, and finds those that the tool can reach. */
@Internal
@NullMarked
package dev.anc.source.link;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

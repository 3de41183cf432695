/**
 * Short sequences of calls on a state: which read shows which write, and what becomes of a tool's
 * files. It judges nothing.
 */
@Internal
@NullMarked
package dev.anc.sequence;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

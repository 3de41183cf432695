/** The servers that answer a probe in place of the network. */
@Internal
@NullMarked
package dev.anc.probe.standin;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

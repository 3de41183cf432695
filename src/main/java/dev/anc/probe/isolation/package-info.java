/** What the sandbox shows and hides, and the proof that it holds. */
@Internal
@NullMarked
package dev.anc.probe.isolation;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

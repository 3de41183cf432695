/** From help to calls that work: values, repairs and sequences. It judges nothing. */
@Internal
@NullMarked
package dev.anc.explore;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

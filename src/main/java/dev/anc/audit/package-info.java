/** One target through the stages, from plain settings. It knows nothing of the command line. */
@Internal
@NullMarked
package dev.anc.audit;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

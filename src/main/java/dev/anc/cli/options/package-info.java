/** What the commands share: their options, and the console of one invocation. */
@Internal
@NullMarked
package dev.anc.cli.options;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

/** The command that audits many targets, with its list and its folder. */
@Internal
@NullMarked
package dev.anc.cli.batch;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

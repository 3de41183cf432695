/** The commands of anc, one class each, with what only they print. */
@Internal
@NullMarked
package dev.anc.cli.commands;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

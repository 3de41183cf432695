/** Help text to a model of usage, commands, options and examples. */
@NullMarked
package dev.anc.help;

import org.jspecify.annotations.NullMarked;

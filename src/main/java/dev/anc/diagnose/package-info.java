/**
 * Says once what happened in a run, and what the next call needs. It starts nothing. Each parser
 * knows the errors of one framework, and {@link dev.anc.diagnose.ProseErrors} reads the rest.
 */
@Internal
@NullMarked
package dev.anc.diagnose;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

/** Source files to language-neutral facts. */
@NullMarked
package dev.anc.source;

import org.jspecify.annotations.NullMarked;

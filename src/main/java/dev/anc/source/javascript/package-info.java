/** The facts in JavaScript and TypeScript source. */
@NullMarked
package dev.anc.source.javascript;

import org.jspecify.annotations.NullMarked;

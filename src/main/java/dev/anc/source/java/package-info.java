/** The facts in Java source. */
@NullMarked
package dev.anc.source.java;

import org.jspecify.annotations.NullMarked;

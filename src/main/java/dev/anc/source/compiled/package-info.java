/**
 * What the front ends of Rust and Go share. An {@code Outline} indexes a file, and a {@code
 * Dialect} holds what differs.
 */
@NullMarked
package dev.anc.source.compiled;

import org.jspecify.annotations.NullMarked;

/** Syntax trees of the languages that tree-sitter reads. */
@NullMarked
package dev.anc.source.syntax;

import org.jspecify.annotations.NullMarked;

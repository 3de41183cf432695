/** Syntax trees of the languages that tree-sitter reads, and the facts and guards on them. */
@NullMarked
package dev.anc.source.syntax;

import org.jspecify.annotations.NullMarked;

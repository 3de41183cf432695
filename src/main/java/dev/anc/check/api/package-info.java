/** Checks of schema-first API command lines. */
@NullMarked
package dev.anc.check.api;

import org.jspecify.annotations.NullMarked;

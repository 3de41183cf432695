/** A step of the build. It is no part of the jar. */
@NullMarked
package dev.anc.build;

import org.jspecify.annotations.NullMarked;

/** JSON Schema validation that is safe for schemas from a target. */
@NullMarked
package dev.anc.validation;

import org.jspecify.annotations.NullMarked;

/** Checks of a project's files and manifests. */
@NullMarked
package dev.anc.check.project;

import org.jspecify.annotations.NullMarked;

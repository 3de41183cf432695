/** What the manifests of each ecosystem declare, and which of it is built. */
@NullMarked
package dev.anc.target.manifest;

import org.jspecify.annotations.NullMarked;

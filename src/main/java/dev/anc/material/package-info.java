/** What a project already has for calling its tool: documents and sample files. It runs nothing. */
@Internal
@NullMarked
package dev.anc.material;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

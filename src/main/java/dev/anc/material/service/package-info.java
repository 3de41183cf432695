/**
 * What a config and a project say of the service whose client the tool is: routes, recorded traffic
 * and OpenAPI descriptions. Each becomes a responder of the stand-in server.
 */
@Internal
@NullMarked
package dev.anc.material.service;

import dev.anc.text.Internal;
import org.jspecify.annotations.NullMarked;

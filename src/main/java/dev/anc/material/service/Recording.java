package dev.anc.material.service;

import dev.anc.text.Content;
import dev.anc.text.Url;
import java.util.Map;

/**
 * One recorded request and its response. It still holds its credentials.
 *
 * @param headers of the response, by lower-case name
 * @param secrets those of its file
 */
record Recording(
    String method,
    String host,
    Url address,
    Question question,
    int status,
    Map<String, String> headers,
    Content body,
    Credentials secrets) {
  boolean succeeded() {
    return status < 300;
  }
}

package dev.anc.material.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BinaryNode;
import dev.anc.text.Content;
import dev.anc.text.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** Takes bodies out of the forms in which recorders store them. */
final class RecordedBodies {
  private static final int MAX_BYTES = 4 << 20;

  private final Allowance allowance = new Allowance();

  /** Recorders keep the {@code encoding} header whether or not they have unpacked the body. */
  Content unpacked(JsonNode response, String encoding) throws IOException {
    byte[] stored = stored(response);
    byte[] bytes = encoding.isEmpty() ? stored : inflated(stored);
    if (bytes.length > MAX_BYTES) {
      throw new IOException("its body is larger than the limit of 4 mebibytes");
    }
    Content body = Content.of(bytes);
    if (body.isBinary() && encoding.matches("br|zstd") && !response.path("content").isObject()) {
      throw new IOException(
          "its body is packed with " + encoding + "; record it unpacked or with gzip");
    }
    return allowance.attempt(
        () -> {
          allowance.spendBytes(body.data().length());
          return body;
        });
  }

  /** The body of a request or a response. */
  static byte[] stored(JsonNode message) throws IOException {
    JsonNode body =
        message.path(
            message.has("body") ? "body" : message.has("postData") ? "postData" : "content");
    if (!body.isObject()) {
      return bytes(body);
    }
    JsonNode text =
        body.path(
            body.has("base64_string") ? "base64_string" : body.has("string") ? "string" : "text");
    try {
      return body.has("base64_string") || body.path("encoding").asText().equals("base64")
          ? Base64.getMimeDecoder().decode(text.asText())
          : bytes(text);
    } catch (IllegalArgumentException e) {
      throw new IOException("its body is not valid Base64", e);
    }
  }

  static byte[] bytes(JsonNode value) {
    if (value instanceof BinaryNode binary) {
      return Objects.requireNonNull(binary.binaryValue());
    }
    return (value.isContainerNode() ? Json.compact(value) : value.asText("")).getBytes(UTF_8);
  }

  private static byte[] inflated(byte[] bytes) throws IOException {
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    boolean isGzip = start == 0x1f8b;
    if (!isGzip && start != 0x7801 && start != 0x789c && start != 0x78da) {
      return bytes;
    }
    InputStream raw = new ByteArrayInputStream(bytes);
    try (InputStream in = isGzip ? new GZIPInputStream(raw) : new InflaterInputStream(raw)) {
      return in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new IOException("its packed body is damaged", e);
    }
  }
}

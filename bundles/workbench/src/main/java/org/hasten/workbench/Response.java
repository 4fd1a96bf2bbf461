package org.hasten.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** An answer that is ready to be sent. */
final class Response {
  static final String JSON = "application/json";
  static final String HTML = "text/html; charset=utf-8";
  static final String TEXT = "text/plain; charset=utf-8";

  private static final String NOTHING_ALLOWED = "default-src 'none'; frame-ancestors 'none'";

  private final int status;
  private final String type;
  private final byte[] body;
  private final String policy;

  private Response(int status, String type, byte[] body, String policy) {
    this.status = status;
    this.type = type;
    this.body = body;
    this.policy = policy;
  }

  static Response of(String type, byte[] body) {
    return new Response(200, type, body, NOTHING_ALLOWED);
  }

  static Response json(int status, JsonNode body) {
    return new Response(
        status, JSON, (body + "\n").getBytes(StandardCharsets.UTF_8), NOTHING_ALLOWED);
  }

  static Response text(int status, String body) {
    return new Response(status, TEXT, body.getBytes(StandardCharsets.UTF_8), NOTHING_ALLOWED);
  }

  /** The same, with a content security policy that lets a page do something. */
  Response under(String newPolicy) {
    return new Response(status, type, body, newPolicy);
  }

  void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type);
    headers.set("Content-Security-Policy", policy);
    headers.set("Cache-Control", "no-store");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("X-Content-Type-Options", "nosniff");
    if (status == 401) {
      headers.set("WWW-Authenticate", "Bearer");
    }
    boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, empty ? -1 : body.length);
    if (!empty) {
      exchange.getResponseBody().write(body);
    }
  }
}

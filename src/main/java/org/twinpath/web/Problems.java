package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.ErrorResponse;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes RFC 9457 problem details. It bypasses content negotiation, so that filters can use it and
 * a client that accepts only an event stream or a picture still learns what went wrong.
 */
final class Problems {
  private static final int LONGEST_DETAIL = 4000;

  private Problems() {}

  static void send(HttpServletRequest request, HttpServletResponse response, ErrorResponse error)
      throws IOException {
    if (response.isCommitted()) {
      return;
    }
    int status = error.getStatusCode().value();

    String detail = Objects.requireNonNullElse(error.getBody().getDetail(), detailOf(status));
    Map<String, Object> members =
        Objects.requireNonNullElse(error.getBody().getProperties(), Map.of());
    // A detail with questions stays whole, since each of them needs an answer.
    if (detail.length() > LONGEST_DETAIL && members.isEmpty()) {
      // The middle is cut, since the cause comes before the quoted value and the fix after it.
      detail =
          detail.substring(0, LONGEST_DETAIL / 2)
              + "…"
              + detail.substring(detail.length() - LONGEST_DETAIL / 2);
    }
    byte[] body =
        json(status, detail.replaceAll("\\p{Cs}", "?"), request.getRequestURI(), members)
            .getBytes(StandardCharsets.UTF_8);
    response.resetBuffer();
    response.setStatus(status);
    error.getHeaders().toSingleValueMap().forEach(response::setHeader);
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }

  static String json(
      int status, String detail, @Nullable String path, Map<String, Object> members) {
    HttpStatus known = HttpStatus.resolve(status);
    Map<String, Object> problem = new LinkedHashMap<>();
    problem.put("type", "about:blank");
    problem.put("title", known == null ? "Error" : known.getReasonPhrase());
    problem.put("status", status);
    problem.put("detail", detail);
    if (path != null) {
      problem.put("instance", path);
    }
    problem.putAll(members);
    return JsonMapper.shared().writeValueAsString(problem) + "\n";
  }

  /** What can be said from the status alone. It quotes no header, which might hold a key. */
  static String detailOf(int status) {
    return switch (status) {
      case 400 ->
          "The request is not well-formed HTTP. Percent-encode special characters in the address,"
              + " and look for a stray line end or an oversized value in the headers.";
      case 404 -> "There is nothing at this address. /openapi.yaml lists the routes.";
      case 405 -> "This address does not take that method. /openapi.yaml lists the routes.";
      case 500 -> "The service failed on this request. Its log has the cause.";
      default -> "The request cannot be served.";
    };
  }
}

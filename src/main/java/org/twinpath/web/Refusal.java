package org.twinpath.web;

import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** A request is turned down with this status, and with a detail that says what to do about it. */
final class Refusal extends ErrorResponseException {
  private static final long serialVersionUID = 1;

  Refusal(HttpStatus status, String detail) {
    super(status, ProblemDetail.forStatusAndDetail(status, detail), null);
  }

  /** Tells the client when the same request may succeed. */
  Refusal retryAfter(Duration pause) {
    getHeaders().set(HttpHeaders.RETRY_AFTER, Long.toString(Math.max(1, pause.toSeconds())));
    return this;
  }
}

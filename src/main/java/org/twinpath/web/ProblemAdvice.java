package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.DisconnectedClientHelper;
import org.twinpath.format.LimitExceededException;
import org.twinpath.format.OpenQuestionsException;
import org.twinpath.job.IdempotencyConflictException;
import org.twinpath.job.JobNotFoundException;
import org.twinpath.job.QueueFullException;
import org.twinpath.job.StoreUnavailableException;
import org.twinpath.model.InvalidInputException;

/** Gives each exception that leaves a controller its status. */
@ControllerAdvice
class ProblemAdvice {
  private static final Logger LOG = LoggerFactory.getLogger(ProblemAdvice.class);

  /** About what a database needs to restart. */
  private static final Duration STORE_PAUSE = Duration.ofSeconds(10);

  /** A client that ignores {@code Retry-After} would otherwise keep a core busy with refusals. */
  private static final Duration BRAKE = Duration.ofMillis(200);

  @ExceptionHandler
  void answer(Exception thrown, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (thrown instanceof IOException
        && DisconnectedClientHelper.isClientDisconnectedException(thrown)) {
      LOG.debug("The client of {} has left", request.getRequestURI());
      return;
    }
    ErrorResponse problem = problemOf(thrown, request);
    if (problem.getStatusCode().isSameCodeAs(HttpStatus.TOO_MANY_REQUESTS)) {
      LockSupport.parkNanos(BRAKE.toNanos());
    }
    Problems.send(request, response, problem);
  }

  private static ErrorResponse problemOf(Exception thrown, HttpServletRequest request) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof LimitExceededException exceeded && exceeded.aboutSize()) {
      return new Refusal(HttpStatus.CONTENT_TOO_LARGE, message);
    }
    if (thrown instanceof OpenQuestionsException open) {
      Refusal asking = new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, message);
      asking.getBody().setProperty("questions", open.questions());
      return asking;
    }
    if (thrown instanceof InvalidInputException || thrown instanceof IdempotencyConflictException) {
      return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, message);
    }
    if (thrown instanceof JobNotFoundException) {
      return new Refusal(HttpStatus.NOT_FOUND, message);
    }
    if (thrown instanceof QueueFullException) {
      return new Refusal(HttpStatus.TOO_MANY_REQUESTS, message).retryAfter(Slots.PAUSE);
    }
    if (thrown instanceof StoreUnavailableException) {
      return new Refusal(HttpStatus.SERVICE_UNAVAILABLE, message).retryAfter(STORE_PAUSE);
    }
    if (thrown instanceof NoResourceFoundException) {
      return byStatus(HttpStatus.NOT_FOUND);
    }
    if (thrown instanceof ErrorResponse described) {
      return described;
    }
    LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), thrown);
    return byStatus(HttpStatus.INTERNAL_SERVER_ERROR);
  }

  private static Refusal byStatus(HttpStatus status) {
    return new Refusal(status, Problems.detailOf(status.value()));
  }
}

package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.security.Principal;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.job.Job;
import org.twinpath.job.JobPage;
import org.twinpath.job.JobState;
import org.twinpath.job.Jobs;
import org.twinpath.model.InvalidInputException;

/** A job's life: submitting, following, stopping and removing it. */
@RestController
@RequestMapping(JobController.PATH)
class JobController {
  static final String PATH = "/api/v1/jobs";

  private static final int USUAL_PAGE = 50;
  private static final int LARGEST_PAGE = 500;

  /** A solve stops within about a second, so the answer to a cancel can show how it ended. */
  private static final Duration CANCEL_WAIT = Duration.ofSeconds(5);

  private final Jobs jobs;
  private final Uploads uploads;
  private final Submissions submissions;
  private final HeldAnswers heldAnswers;
  private final EventStreams streams;

  JobController(
      Jobs jobs,
      Uploads uploads,
      Submissions submissions,
      HeldAnswers heldAnswers,
      EventStreams streams) {
    this.jobs = jobs;
    this.uploads = uploads;
    this.submissions = submissions;
    this.heldAnswers = heldAnswers;
    this.streams = streams;
  }

  @PostMapping
  ResponseEntity<Job> submit(
      Principal owner,
      @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String idempotencyKey,
      HttpServletRequest request) {
    Job job =
        uploads.read(
            request,
            upload -> jobs.submit(submissions.of(owner.getName(), upload, idempotencyKey)));
    URI location = URI.create(request.getContextPath() + PATH + "/" + job.id());
    // The type is not negotiated: a 406 would hide a job that has been stored.
    return ResponseEntity.accepted()
        .location(location)
        .contentType(MediaType.APPLICATION_JSON)
        .body(job);
  }

  @GetMapping
  JobPage list(Principal owner, HttpServletRequest request) {
    Query query = Query.of(request, "state", "page", "size");
    return jobs.list(
        owner.getName(),
        query.text("state").map(JobState::parse).orElse(null),
        query.whole("page", 0, Integer.MAX_VALUE / LARGEST_PAGE, 0),
        query.whole("size", 1, LARGEST_PAGE, USUAL_PAGE));
  }

  /** The job, or a future of it. Only an answer that has to wait pays for a second dispatch. */
  @GetMapping("/{id}")
  Object get(Principal owner, @PathVariable String id, HttpServletRequest request) {
    double wait = Query.of(request, "wait").seconds("wait");
    Job job = jobs.get(owner.getName(), id);
    return wait == 0 || job.state().ended() ? job : heldAnswers.untilEnd(owner.getName(), id, wait);
  }

  @PostMapping("/{id}/cancel")
  CompletableFuture<Job> cancel(Principal owner, @PathVariable String id) {
    jobs.cancel(owner.getName(), id);
    return jobs.awaitEnd(owner.getName(), id, CANCEL_WAIT);
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void delete(Principal owner, @PathVariable String id) {
    jobs.delete(owner.getName(), id);
  }

  @GetMapping("/{id}/events")
  void events(
      Principal owner,
      @PathVariable String id,
      @RequestHeader(name = "Last-Event-ID", defaultValue = "0") String lastEventId,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    if (!lastEventId.matches("\\d{1,18}")) {
      throw new InvalidInputException(
          "Last-Event-ID is \"" + lastEventId + "\" but must be an event's id, a whole number.");
    }
    long cursor = Long.parseLong(lastEventId);
    boolean ended = jobs.get(owner.getName(), id).state().ended();
    if (ended && jobs.events(owner.getName(), id, cursor, 1).isEmpty()) {
      // This status tells an EventSource to stop reconnecting.
      response.setStatus(HttpStatus.NO_CONTENT.value());
    } else if (cursor > 0 && jobs.events(owner.getName(), id, cursor - 1, 1).isEmpty()) {
      throw new InvalidInputException(
          "Last-Event-ID is " + cursor + ", but the job has had no such event. Leave it out.");
    } else {
      streams.open(owner.getName(), id, cursor, request, response);
    }
  }
}

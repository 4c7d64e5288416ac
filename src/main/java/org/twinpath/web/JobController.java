package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.job.Job;
import org.twinpath.job.JobFilter;
import org.twinpath.job.JobState;
import org.twinpath.job.Jobs;
import org.twinpath.model.InvalidInputException;

/** The life of jobs: submitting, listing, following, stopping and removing them. */
@RestController
@RequestMapping(JobController.PATH)
class JobController {
  static final String PATH = "/api/v1/jobs";

  /** A solve stops within about a second, so the answer to a cancel can show how it ended. */
  private static final Duration CANCEL_WAIT = Duration.ofSeconds(5);

  private static final int USUAL_PAGE = 50;
  private static final int LARGEST_PAGE = 500;
  private static final String OWNER = "owner";

  record Cancelled(int cancelled) {}

  private final Jobs jobs;
  private final Answers answers;
  private final Uploads uploads;
  private final Submissions submissions;
  private final Turns turns;
  private final HeldAnswers heldAnswers;
  private final EventStreams streams;

  JobController(
      Jobs jobs,
      Answers answers,
      Uploads uploads,
      Submissions submissions,
      Turns turns,
      HeldAnswers heldAnswers,
      EventStreams streams) {
    this.jobs = jobs;
    this.answers = answers;
    this.uploads = uploads;
    this.submissions = submissions;
    this.turns = turns;
    this.heldAnswers = heldAnswers;
    this.streams = streams;
  }

  @PostMapping
  ResponseEntity<Job> submit(
      Call call,
      @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String idempotencyKey)
      throws IOException {
    Caller caller = call.caller();
    if (idempotencyKey == null) {
      // With a key it may be a repeat, which needs no place in the queue.
      jobs.requireRoom(caller.owner(), caller.quota());
    }
    Job job;
    try (Uploads.Received received = uploads.receive(call);
        Turns.Turn turn = turns.takeToFinish(call)) {
      job = submissions.submit(caller, received.open(turn), idempotencyKey, turn);
    }
    URI location = URI.create(call.request().getContextPath() + PATH + "/" + job.id());
    // The type is not negotiated: a 406 would hide a job that has been stored.
    return ResponseEntity.accepted()
        .location(location)
        .contentType(MediaType.APPLICATION_JSON)
        .body(job);
  }

  /** The job, or a future of it. Only an answer that has to wait pays for a second dispatch. */
  @GetMapping("/{id}")
  Object get(
      @AuthenticationPrincipal Caller caller, @PathVariable String id, HttpServletRequest request) {
    double wait = Query.of(request, "wait").seconds("wait");
    String owner = caller.ownerFor(id, jobs);
    Job job = jobs.get(owner, id);
    return wait == 0 || job.state().ended() ? job : heldAnswers.untilEnd(caller, owner, job, wait);
  }

  @PostMapping("/{id}/cancel")
  CompletableFuture<Job> cancel(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    String owner = caller.ownerFor(id, jobs);
    jobs.cancel(owner, id);
    return jobs.awaitEnd(owner, id, CANCEL_WAIT);
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void delete(@AuthenticationPrincipal Caller caller, @PathVariable String id) {
    jobs.delete(caller.ownerFor(id, jobs), id);
  }

  @GetMapping("/{id}/events")
  void events(
      Call call,
      @PathVariable String id,
      @RequestHeader(name = "Last-Event-ID", defaultValue = "0") String lastEventId)
      throws IOException {
    if (!lastEventId.matches("\\d{1,18}")) {
      throw new InvalidInputException(
          "Last-Event-ID is \"" + lastEventId + "\" but must be an event's id, a whole number.");
    }
    String owner = call.caller().ownerFor(id, jobs);
    long cursor = Long.parseLong(lastEventId);
    boolean ended = jobs.get(owner, id).state().ended();
    if (ended && jobs.events(owner, id, cursor, 1).isEmpty()) {
      // This status tells an EventSource to stop reconnecting.
      call.response().setStatus(HttpStatus.NO_CONTENT.value());
    } else if (cursor > 0 && jobs.events(owner, id, cursor - 1, 1).isEmpty()) {
      throw new InvalidInputException(
          "Last-Event-ID is " + cursor + ", but the job has had no such event. Leave it out.");
    } else {
      streams.open(call, owner, id, cursor);
    }
  }

  @GetMapping
  void list(Call call) throws IOException {
    Caller caller = call.caller();
    Query query = Query.of(call.request(), "state", "search", "page", "size", OWNER);
    JobFilter filter =
        new JobFilter(
            query.text("state").map(JobState::parse).orElse(null), query.text("search").orElse(""));
    int page = query.whole("page", 0, Integer.MAX_VALUE / LARGEST_PAGE, 0);
    int size = query.whole("size", 1, LARGEST_PAGE, USUAL_PAGE);
    String owner = query.text(OWNER).orElse(null);
    if (owner != null) {
      requireOperator(caller);
    }
    answers.send(
        call,
        turns.takeIfNeeded(call),
        turn ->
            AnswerBody.json(
                caller.role() == Caller.Role.OPERATOR
                    ? jobs.listOwned(owner, filter, page, size, turn)
                    : jobs.list(caller.owner(), filter, page, size, turn)));
  }

  @PostMapping("/cancel")
  Cancelled cancelAll(@AuthenticationPrincipal Caller caller, HttpServletRequest request) {
    requireOperator(caller);
    return new Cancelled(jobs.cancelAll(Query.of(request, OWNER).required(OWNER)));
  }

  private static void requireOperator(Caller caller) {
    if (caller.role() != Caller.Role.OPERATOR) {
      throw new Refusal(HttpStatus.FORBIDDEN, "Only an operator's key may name an owner.");
    }
  }
}

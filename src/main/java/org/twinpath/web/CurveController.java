package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.job.JobCurve;
import org.twinpath.job.Jobs;

/**
 * One plan under several limits or budgets. Its points are jobs, which the routes of jobs follow,
 * stop and remove.
 */
@RestController
@RequestMapping(CurveController.PATH)
class CurveController {
  static final String PATH = "/api/v1/curves";

  private final Jobs jobs;
  private final Uploads uploads;
  private final Submissions submissions;
  private final Turns turns;

  CurveController(Jobs jobs, Uploads uploads, Submissions submissions, Turns turns) {
    this.jobs = jobs;
    this.uploads = uploads;
    this.submissions = submissions;
    this.turns = turns;
  }

  @PostMapping
  ResponseEntity<JobCurve> submit(
      Call call,
      @RequestHeader(name = "Idempotency-Key", required = false) @Nullable String idempotencyKey)
      throws IOException {
    Caller caller = call.caller();
    if (idempotencyKey == null) {
      jobs.requireRoom(caller.owner(), caller.quota());
    }
    JobCurve curve;
    try (Uploads.Received received = uploads.receive(call);
        Turns.Turn turn = turns.takeToFinish(call)) {
      curve = submissions.submitCurve(caller, received.open(turn), idempotencyKey, turn);
    }
    return ResponseEntity.accepted()
        .location(URI.create(call.request().getContextPath() + PATH + "/" + curve.id()))
        .contentType(MediaType.APPLICATION_JSON)
        .body(curve);
  }

  @GetMapping("/{id}")
  JobCurve get(
      @AuthenticationPrincipal Caller caller, @PathVariable String id, HttpServletRequest request) {
    Query.of(request);
    return jobs.curve(caller.role() == Caller.Role.OPERATOR ? null : caller.owner(), id)
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.NOT_FOUND,
                    "There is no such curve. Its jobs may have been deleted."));
  }
}

package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.job.JobFilter;
import org.twinpath.job.JobState;
import org.twinpath.job.Jobs;
import org.twinpath.job.Owners;

/** Many jobs at once: a key's own, or for an operator everyone's. */
@RestController
@RequestMapping(JobController.PATH)
class JobListController {
  private static final int USUAL_PAGE = 50;
  private static final int LARGEST_PAGE = 500;
  private static final String OWNER = "owner";

  private final Jobs jobs;
  private final Owners owners;
  private final Turns turns;
  private final Answers answers;

  record Cancelled(int cancelled) {}

  JobListController(Jobs jobs, Owners owners, Turns turns, Answers answers) {
    this.jobs = jobs;
    this.owners = owners;
    this.turns = turns;
    this.answers = answers;
  }

  @GetMapping
  void list(
      @AuthenticationPrincipal Caller caller,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    Query query = Query.of(request, "state", "search", "page", "size", OWNER);
    JobFilter filter =
        new JobFilter(
            query.text("state").map(JobState::parse).orElse(null), query.text("search").orElse(""));
    int page = query.whole("page", 0, Integer.MAX_VALUE / LARGEST_PAGE, 0);
    int size = query.whole("size", 1, LARGEST_PAGE, USUAL_PAGE);
    String owner = query.text(OWNER).orElse(null);
    if (owner != null) {
      requireOperator(caller);
    }
    Turns.Turn turn = turns.takeIfNeeded(caller, request);
    answers.send(
        caller,
        turn,
        response,
        () ->
            AnswerBody.json(
                caller.role() == Caller.Role.OPERATOR
                    ? owners.list(owner, filter, page, size, turn)
                    : jobs.list(caller.owner(), filter, page, size, turn)));
  }

  @PostMapping("/cancel")
  Cancelled cancelAll(@AuthenticationPrincipal Caller caller, HttpServletRequest request) {
    requireOperator(caller);
    return new Cancelled(owners.cancelAll(Query.of(request, OWNER).required(OWNER)));
  }

  private static void requireOperator(Caller caller) {
    if (caller.role() != Caller.Role.OPERATOR) {
      throw new Refusal(HttpStatus.FORBIDDEN, "Only an operator's key may name an owner.");
    }
  }
}

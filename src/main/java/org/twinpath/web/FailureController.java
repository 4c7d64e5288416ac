package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.analysis.CutOffSites;
import org.twinpath.format.FailureReader;
import org.twinpath.model.Failure;

/** What a failure cuts off from a job's best network. */
@RestController
class FailureController {
  private final ResultController results;

  FailureController(ResultController results) {
    this.results = results;
  }

  @GetMapping(JobController.PATH + "/{id}/failure")
  void failure(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    Query query = Query.of(request, "sites", "links");
    String sites = query.text("sites").orElse("");
    String links = query.text("links").orElse("");
    results.answer(
        new ResultController.Call(caller, id, request, response),
        job ->
            job.of(
                (instance, network) -> OutputMemory.ofDownload(instance, network.links().size()),
                (problem, network) -> {
                  Failure failure = FailureReader.read(sites, links, problem.instance());
                  return Answer.json(CutOffSites.of(problem, network, failure));
                }));
  }
}

package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.analysis.DisjointRoutes;
import org.twinpath.analysis.ProtectionCost;
import org.twinpath.format.Drawing;
import org.twinpath.format.GapCurveCsv;
import org.twinpath.format.NetworkFormat;
import org.twinpath.job.Job;
import org.twinpath.job.Jobs;
import org.twinpath.job.Owners;
import org.twinpath.job.ProgressPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;

/** What a job has found so far, and what follows from it. */
@RestController
@RequestMapping(JobController.PATH + "/{id}")
class ResultController {
  /** Far below what any file system allows. */
  private static final int LONGEST_FILE_STEM = 60;

  private final Jobs jobs;
  private final Owners owners;
  private final Turns turns;
  private final Answers answers;

  record GapCurve(List<ProgressPoint> points) {}

  ResultController(Jobs jobs, Owners owners, Turns turns, Answers answers) {
    this.jobs = jobs;
    this.owners = owners;
    this.turns = turns;
    this.answers = answers;
  }

  /** A job during a request's turn. */
  private final class Result {
    final String owner;
    final String id;
    final Turns.Turn turn;

    Result(String owner, String id, Turns.Turn turn) {
      this.owner = owner;
      this.id = id;
      this.turn = turn;
    }

    Instance instance() {
      return jobs.input(owner, id, turn).instance();
    }

    /** The job's problem and its best network, with the memory for an answer about them. */
    Answer of(int bytesPerRow, BiFunction<Problem, Network, Answer> work) {
      // The job first: read second, it could have ended meanwhile with a network after all.
      Job job = jobs.get(owner, id);
      Instance instance = instance();
      Network network = jobs.solution(owner, id).orElseThrow(() -> noNetwork(job));
      turn.add(OutputMemory.ofNetwork(instance, network, bytesPerRow));
      turn.requireClient();
      return work.apply(jobs.options(owner, id).problemOf(instance), network);
    }
  }

  private void answer(
      Caller caller,
      String id,
      HttpServletRequest request,
      HttpServletResponse response,
      Function<Result, Answer> work)
      throws IOException {
    String owner = caller.ownerFor(id, owners);
    Turns.Turn turn = turns.take(caller, request);
    answers.send(caller, turn, response, () -> work.apply(new Result(owner, id, turn)));
  }

  @GetMapping("/instance")
  void instance(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    answer(
        caller,
        id,
        request,
        response,
        job -> {
          Instance instance = job.instance();
          job.turn.add(OutputMemory.ofDrawing(instance));
          return Answer.text(Drawing.json(instance), MediaType.APPLICATION_JSON_VALUE, null);
        });
  }

  @GetMapping("/solution")
  void solution(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    Optional<NetworkFormat> asked =
        Query.of(request, "format").text("format").map(NetworkFormat::named);
    answer(
        caller,
        id,
        request,
        response,
        job ->
            job.of(
                OutputMemory.perRow(asked.orElse(NetworkFormat.JSON)),
                (problem, network) -> download(problem, network, asked)));
  }

  private static Answer download(Problem problem, Network network, Optional<NetworkFormat> asked) {
    NetworkFormat format = asked.orElse(NetworkFormat.JSON);
    Instance instance = problem.instance();
    MediaType type = MediaType.valueOf(format.mediaType());
    return new Answer(
        format.write(instance, network, WeakPoints.of(problem, network)),
        format.isText() ? new MediaType(type, StandardCharsets.UTF_8) : type,
        asked.map(chosen -> fileStem(instance.name()) + "-network." + chosen.id()).orElse(null));
  }

  @GetMapping("/progress")
  void progress(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    String format = Query.of(request, "format").oneOf("format", "json", "csv").orElse("json");
    answer(
        caller,
        id,
        request,
        response,
        job -> {
          List<ProgressPoint> points = jobs.progress(job.owner, id);
          return format.equals("json")
              ? Answer.json(new GapCurve(points))
              : Answer.text(
                  GapCurveCsv.write(points.stream().map(ResultController::row).toList()),
                  "text/csv",
                  fileStem(jobs.get(job.owner, id).instance().name()) + "-gap.csv");
        });
  }

  @GetMapping("/log")
  void log(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    answer(
        caller,
        id,
        request,
        response,
        job -> Answer.text(jobs.log(job.owner, id), MediaType.TEXT_PLAIN_VALUE, null));
  }

  @GetMapping("/routes")
  void routes(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    Query query = Query.of(request, "from", "to");
    answer(
        caller,
        id,
        request,
        response,
        job ->
            job.of(
                OutputMemory.PER_ROW_OF_ROUTES,
                (problem, network) ->
                    Answer.json(
                        DisjointRoutes.between(
                            problem, network, query.required("from"), query.required("to")))));
  }

  @GetMapping("/protection")
  void protection(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    answer(
        caller,
        id,
        request,
        response,
        job ->
            job.of(
                OutputMemory.PER_ROW_OF_PROTECTION,
                (problem, network) -> Answer.json(ProtectionCost.of(problem, network))));
  }

  private static Refusal noNetwork(Job job) {
    String explanation = job.result().explanation();
    String detail;
    if (explanation != null) {
      detail = "The instance has no network. " + explanation;
    } else if (job.state().ended()) {
      detail = "The job ended before it found a network. Its result and its error say why.";
    } else {
      detail = "The job has found no network yet. Wait for it with ?wait=30 on its address.";
    }
    return new Refusal(HttpStatus.CONFLICT, detail);
  }

  private static GapCurveCsv.Point row(ProgressPoint point) {
    return new GapCurveCsv.Point(
        point.seconds(),
        point.phase(),
        point.cost(),
        point.lowerBound(),
        point.gap(),
        point.nodes(),
        point.cuts());
  }

  /** The letters and digits of a user's name for the instance, which are safe in any file name. */
  private static String fileStem(String name) {
    String words = name.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '-');
    int[] kept = words.codePoints().limit(LONGEST_FILE_STEM).toArray();
    return kept.length == 0 ? "twinpath" : new String(kept, 0, kept.length);
  }
}

package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.analysis.CutOffSites;
import org.twinpath.analysis.DisjointRoutes;
import org.twinpath.format.Drawing;
import org.twinpath.format.FailureReader;
import org.twinpath.format.GapCurveCsv;
import org.twinpath.format.NetworkFormat;
import org.twinpath.job.Job;
import org.twinpath.job.Jobs;
import org.twinpath.job.Owners;
import org.twinpath.job.ProgressPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.report.HtmlReport;
import org.twinpath.report.Report;
import org.twinpath.solver.CheapestTree;
import org.twinpath.solver.SolveOptions;

/** What a job has found so far, and what follows from it. */
@RestController
@RequestMapping(JobController.PATH + "/{id}")
class ResultController {
  /** Far below the longest name that any file system allows. */
  private static final int LONGEST_FILE_STEM = 60;

  private static final MediaType GZIP = MediaType.valueOf("application/gzip");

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
  final class Result {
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
    AnswerBody of(
        ToLongBiFunction<Instance, Network> memory, BiFunction<Problem, Network, AnswerBody> work) {
      // The job is read before its network. Otherwise it could end in between, and a job with a
      // network would be reported as having ended without one.
      Job job = jobs.get(owner, id);
      Instance instance = instance();
      Network network = jobs.solution(owner, id).orElseThrow(() -> noNetwork(job));
      turn.add(memory.applyAsLong(instance, network));
      turn.requireClient();
      return work.apply(jobs.options(owner, id).problemOf(instance), network);
    }
  }

  /** What every route here is given. */
  record Call(Caller caller, String id, HttpServletRequest request, HttpServletResponse response) {}

  @ModelAttribute(binding = false)
  Call call(
      @AuthenticationPrincipal Caller caller,
      @PathVariable String id,
      HttpServletRequest request,
      HttpServletResponse response) {
    return new Call(caller, id, request, response);
  }

  private void answer(Call call, Function<Result, AnswerBody> work) throws IOException {
    String owner = call.caller().ownerFor(call.id(), owners);
    Turns.Turn turn = turns.take(call.caller(), call.request());
    answers.send(
        call.caller(), turn, call.response(), () -> work.apply(new Result(owner, call.id(), turn)));
  }

  @GetMapping("/instance")
  void instance(@ModelAttribute(binding = false) Call call) throws IOException {
    Query query = Query.parse(call.request());
    answer(
        call,
        job -> {
          Instance instance = DegreesOption.ifAsked(query, job.instance(), job.turn);
          job.turn.add(OutputMemory.ofDrawing(instance));
          return AnswerBody.text(Drawing.json(instance), MediaType.APPLICATION_JSON_VALUE, null);
        });
  }

  @GetMapping("/solution")
  void solution(@ModelAttribute(binding = false) Call call) throws IOException {
    Query query = Query.of(call.request(), "format", DegreesOption.NAME);
    Optional<NetworkFormat> asked = query.text("format").map(NetworkFormat::named);
    answer(
        call,
        job ->
            job.of(
                (instance, network) -> OutputMemory.ofDownload(instance, network.links().size()),
                (problem, network) ->
                    download(
                        DegreesOption.ifAsked(query, problem.instance(), MemoryUse.UNLIMITED),
                        network,
                        WeakPoints.of(problem, network),
                        asked)));
  }

  private static AnswerBody download(
      Instance instance, Network network, WeakPoints weak, Optional<NetworkFormat> asked) {
    NetworkFormat format = asked.orElse(NetworkFormat.JSON);
    MediaType type = MediaType.valueOf(format.mediaType());
    AnswerBody.Source file = out -> format.write(instance, network, weak, out);
    return new AnswerBody(
        file,
        format.isText() ? new MediaType(type, StandardCharsets.UTF_8) : type,
        asked.map(chosen -> fileStem(instance.name()) + "-network." + chosen.id()).orElse(null));
  }

  @GetMapping("/progress")
  void progress(@ModelAttribute(binding = false) Call call) throws IOException {
    String format =
        Query.of(call.request(), "format").oneOf("format", "json", "csv").orElse("json");
    answer(
        call,
        job -> {
          List<ProgressPoint> points = jobs.progress(job.owner, job.id);
          return format.equals("json")
              ? AnswerBody.json(new GapCurve(points))
              : AnswerBody.text(
                  GapCurveCsv.write(points.stream().map(ResultController::row).toList()),
                  "text/csv",
                  fileStem(jobs.get(job.owner, job.id).instance().name()) + "-gap.csv");
        });
  }

  @GetMapping("/log")
  void log(@ModelAttribute(binding = false) Call call) throws IOException {
    answer(
        call,
        job -> AnswerBody.text(jobs.log(job.owner, job.id), MediaType.TEXT_PLAIN_VALUE, null));
  }

  @GetMapping("/routes")
  void routes(@ModelAttribute(binding = false) Call call) throws IOException {
    Query query = Query.of(call.request(), "from", "to");
    answer(
        call,
        job ->
            job.of(
                (instance, network) ->
                    OutputMemory.ofAnalysis(network, OutputMemory.PER_ROW_OF_ROUTES),
                (problem, network) ->
                    AnswerBody.json(
                        DisjointRoutes.between(
                            problem, network, query.required("from"), query.required("to")))));
  }

  @GetMapping("/protection")
  void protection(@ModelAttribute(binding = false) Call call) throws IOException {
    answer(
        call,
        job ->
            job.of(
                (instance, network) ->
                    OutputMemory.ofAnalysis(network, OutputMemory.PER_ROW_OF_PROTECTION)
                        + CheapestTree.bytesFor(instance),
                (problem, network) -> AnswerBody.json(CheapestTree.compare(problem, network))));
  }

  @GetMapping("/failure")
  void failure(@ModelAttribute(binding = false) Call call) throws IOException {
    Query query = Query.of(call.request(), "sites", "links");
    String sites = query.text("sites").orElse("");
    String links = query.text("links").orElse("");
    answer(
        call,
        job ->
            job.of(
                (instance, network) -> OutputMemory.ofDownload(instance, network.links().size()),
                (problem, network) ->
                    AnswerBody.json(
                        CutOffSites.of(
                            problem,
                            network,
                            FailureReader.read(sites, links, problem.instance())))));
  }

  @GetMapping("/report")
  void report(@ModelAttribute(binding = false) Call call) throws IOException {
    answer(
        call,
        result -> {
          // The job is read first, so the network may be better than its result, but never worse.
          Job job = jobs.get(result.owner, result.id);
          return result.of(
              (instance, network) ->
                  OutputMemory.ofReport(
                      instance, network.links().size(), job.result().certificate() != null),
              (problem, network) -> {
                Report report =
                    new Report(
                        problem,
                        network,
                        job.result(),
                        job.options(),
                        job.warnings(),
                        job.createdAt(),
                        job.id());
                String page =
                    HtmlReport.write(
                        report, out -> jobs.copyCertificate(result.owner, result.id, out));
                return AnswerBody.text(page, MediaType.TEXT_HTML_VALUE, null);
              });
        });
  }

  @GetMapping("/certificate")
  void certificate(@ModelAttribute(binding = false) Call call) throws IOException {
    answer(
        call,
        result -> {
          Job job = jobs.get(result.owner, result.id);
          AnswerBody.Source gzipped =
              out -> {
                if (!jobs.copyCertificate(result.owner, result.id, out)) {
                  throw noCertificate(job, jobs.options(result.owner, result.id));
                }
              };
          return new AnswerBody(
              gzipped, GZIP, fileStem(job.instance().name()) + "-certificate.txt.gz");
        });
  }

  private static Refusal noCertificate(Job job, SolveOptions options) {
    String detail;
    if (!options.certificate()) {
      detail =
          "The job did not ask for a certificate. Submit it again with certificate=true and instanceFrom="
              + job.id()
              + ".";
    } else if (!job.state().ended()) {
      detail =
          "The certificate comes when the job ends. Wait for that with ?wait=30 on its address.";
    } else if (job.startedAt() == null) {
      detail = "The job was cancelled before it began, and has proved nothing.";
    } else {
      detail = "The job ended without a certificate. Its error or its log says why.";
    }
    return new Refusal(HttpStatus.CONFLICT, detail);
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

package org.twinpath.web;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.analysis.CutOffSites;
import org.twinpath.analysis.DisjointRoutes;
import org.twinpath.format.Drawing;
import org.twinpath.format.FailureReader;
import org.twinpath.format.NetworkFormat;
import org.twinpath.job.Job;
import org.twinpath.job.Jobs;
import org.twinpath.model.Failure;
import org.twinpath.model.Instance;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.Phases;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.report.GapCurveCsv;
import org.twinpath.report.HtmlReport;
import org.twinpath.report.Report;
import org.twinpath.solver.CheapestTree;
import org.twinpath.solver.ProgressPoint;
import org.twinpath.solver.SolveOptions;

/** What a job has found so far, and what follows from it. */
@RestController
@RequestMapping(JobController.PATH + "/{id}")
class ResultController {
  /** Far below the longest name that any file system allows. */
  private static final int LONGEST_FILE_STEM = 60;

  private static final MediaType GZIP = MediaType.valueOf("application/gzip");

  private final Jobs jobs;

  private final Turns turns;
  private final Answers answers;

  record GapCurve(List<ProgressPoint> points) {}

  ResultController(Jobs jobs, Turns turns, Answers answers) {
    this.jobs = jobs;

    this.turns = turns;
    this.answers = answers;
  }

  /** A job during a request's turn. */
  private record Result(String owner, String id, Turns.Turn turn) {
    /** Waits for the memory of an answer, and ends the work if its client has left meanwhile. */
    void reserve(long bytes) {
      turn.add(bytes);
      turn.requireClient();
    }
  }

  /** A job with its problem and its best network. */
  private record Design(Job job, Problem problem, Network network) {
    Instance instance() {
      return problem.instance();
    }
  }

  private Design design(Result result) {
    // The job is read before its network. Otherwise it could end in between, and a job with a
    // network would be reported as having ended without one. The network may thus be better than
    // the
    // job's result, but never worse.
    Job job = jobs.get(result.owner, result.id);
    Instance instance = jobs.input(result.owner, result.id, result.turn).instance();
    Network network = jobs.solution(result.owner, result.id).orElseThrow(() -> noNetwork(job));
    return new Design(job, jobs.options(result.owner, result.id).problemOf(instance), network);
  }

  private void answer(Call call, String id, Function<Result, AnswerBody> work) throws IOException {
    String owner = call.caller().ownerFor(id, jobs);
    answers.send(call, turns.take(call), turn -> work.apply(new Result(owner, id, turn)));
  }

  @GetMapping("/instance")
  void instance(Call call, @PathVariable String id) throws IOException {
    Query query = Query.parse(call.request());
    answer(
        call,
        id,
        job -> {
          Instance stored = jobs.input(job.owner, job.id, job.turn).instance();
          Instance instance = DegreesOption.ifAsked(query, stored, job.turn);
          job.turn.add(OutputMemory.ofDrawing(instance));
          return AnswerBody.text(Drawing.json(instance), MediaType.APPLICATION_JSON_VALUE, null);
        });
  }

  @GetMapping("/solution")
  void solution(Call call, @PathVariable String id) throws IOException {
    Query query = Query.of(call.request(), "format", DegreesOption.NAME);
    Optional<NetworkFormat> asked = query.text("format").map(NetworkFormat::named);
    NetworkFormat format = asked.orElse(NetworkFormat.JSON);
    String type = format.mediaType() + (format.isText() ? ";charset=UTF-8" : "");
    answer(
        call,
        id,
        job -> {
          Design design = design(job);
          job.reserve(OutputMemory.ofDownload(design.instance(), design.network.links().size()));
          Instance instance = DegreesOption.ifAsked(query, design.instance(), MemoryUse.UNLIMITED);
          WeakPoints weak = WeakPoints.of(design.problem, design.network);
          Schedule schedule =
              format.showsSchedule()
                  ? Schedule.ifUsual(design.problem, design.network).orElse(null)
                  : null;
          AnswerBody.Source file =
              out -> format.write(instance, design.network, weak, schedule, out);
          String name = fileStem(instance.name()) + "-network." + format.id();
          return new AnswerBody(file, MediaType.valueOf(type), asked.isPresent() ? name : null);
        });
  }

  @GetMapping("/progress")
  void progress(Call call, @PathVariable String id) throws IOException {
    String format =
        Query.of(call.request(), "format").oneOf("format", "json", "csv").orElse("json");
    answer(
        call,
        id,
        job -> {
          List<ProgressPoint> points = jobs.progress(job.owner, job.id);
          return format.equals("json")
              ? AnswerBody.json(new GapCurve(points))
              : AnswerBody.text(
                  GapCurveCsv.write(points),
                  "text/csv",
                  fileStem(jobs.get(job.owner, job.id).instance().name()) + "-gap.csv");
        });
  }

  @GetMapping("/log")
  void log(Call call, @PathVariable String id) throws IOException {
    answer(
        call,
        id,
        job -> AnswerBody.text(jobs.log(job.owner, job.id), MediaType.TEXT_PLAIN_VALUE, null));
  }

  @GetMapping("/routes")
  void routes(Call call, @PathVariable String id) throws IOException {
    Query query = Query.of(call.request(), "from", "to");
    answer(
        call,
        id,
        job -> {
          Design design = design(job);
          job.reserve(OutputMemory.ofAnalysis(design.network, OutputMemory.PER_ROW_OF_ROUTES));
          return AnswerBody.json(
              DisjointRoutes.between(
                  design.problem, design.network, query.required("from"), query.required("to")));
        });
  }

  @GetMapping("/schedule")
  void schedule(Call call, @PathVariable String id) throws IOException {
    answerFromRoutes(call, id, Schedule::of);
  }

  @GetMapping("/phases")
  void phases(Call call, @PathVariable String id) throws IOException {
    answerFromRoutes(call, id, Phases::of);
  }

  /** Answers with what is worked out from every site's routes. */
  private void answerFromRoutes(Call call, String id, BiFunction<Problem, Network, Object> work)
      throws IOException {
    answer(
        call,
        id,
        job -> {
          Design design = design(job);
          job.reserve(OutputMemory.ofSchedule(design.instance(), design.network.links().size()));
          return AnswerBody.json(work.apply(design.problem, design.network));
        });
  }

  @GetMapping("/protection")
  void protection(Call call, @PathVariable String id) throws IOException {
    answer(
        call,
        id,
        job -> {
          Design design = design(job);
          long trees = OutputMemory.ofAnalysis(design.network, OutputMemory.PER_ROW_OF_PROTECTION);
          job.reserve(trees + CheapestTree.bytesFor(design.instance()));
          return AnswerBody.json(CheapestTree.compare(design.problem, design.network));
        });
  }

  @GetMapping("/failure")
  void failure(Call call, @PathVariable String id) throws IOException {
    Query query = Query.of(call.request(), "sites", "links");
    String sites = query.text("sites").orElse("");
    String links = query.text("links").orElse("");
    answer(
        call,
        id,
        job -> {
          Design design = design(job);
          job.reserve(OutputMemory.ofDownload(design.instance(), design.network.links().size()));
          Failure failure = FailureReader.read(sites, links, design.instance());
          return AnswerBody.json(CutOffSites.of(design.problem, design.network, failure));
        });
  }

  @GetMapping("/report")
  void report(Call call, @PathVariable String id) throws IOException {
    answer(
        call,
        id,
        result -> {
          Design design = design(result);
          Job job = design.job;
          boolean certified = job.result().certificate() != null;
          result.reserve(
              OutputMemory.ofReport(design.instance(), design.network.links().size(), certified));
          Report report =
              new Report(
                  design.problem,
                  design.network,
                  Schedule.ifUsual(design.problem, design.network).orElse(null),
                  () -> CheapestTree.compare(design.problem, design.network),
                  job.result(),
                  job.options(),
                  job.warnings(),
                  job.createdAt(),
                  job.id());
          String page =
              HtmlReport.write(report, out -> jobs.copyCertificate(result.owner, result.id, out));
          return AnswerBody.text(page, MediaType.TEXT_HTML_VALUE, null);
        });
  }

  @GetMapping("/certificate")
  void certificate(Call call, @PathVariable String id) throws IOException {
    answer(
        call,
        id,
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

  /** The letters and digits of a user's name for the instance, which are safe in any file name. */
  private static String fileStem(String name) {
    String words = name.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '-');
    int[] kept = words.codePoints().limit(LONGEST_FILE_STEM).toArray();
    return kept.length == 0 ? "twinpath" : new String(kept, 0, kept.length);
  }
}

package org.twinpath.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.twinpath.analysis.NeedCounts;
import org.twinpath.analysis.Obstacles;
import org.twinpath.analysis.Verification;
import org.twinpath.format.Drawing;
import org.twinpath.format.FirstRows;
import org.twinpath.format.Note;
import org.twinpath.job.Job;
import org.twinpath.job.JobInput;
import org.twinpath.job.Submission;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Obstacle;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;

/** The questions that are answered at once, with no job. */
@RestController
class CheckController {
  private static final String DRAWING = "drawing";

  private final Uploads uploads;
  private final Submissions submissions;
  private final Turns turns;
  private final Answers answers;

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Validation(
      Job.Summary instance,
      Map<String, Object> options,
      List<Note> notes,
      List<String> warnings,
      Map<String, Integer> needs,
      @Nullable String explanation,
      @Nullable InTheWay obstacle,
      @JsonRawValue @Nullable String drawing) {}

  /** The first rows of each file, and the options that came with them. */
  record Tables(
      List<FirstRows> file,
      List<FirstRows> links,
      List<FirstRows> streets,
      Map<String, String> options) {}

  record InTheWay(List<String> clusters, List<String> sites) {}

  CheckController(Uploads uploads, Submissions submissions, Turns turns, Answers answers) {
    this.uploads = uploads;
    this.submissions = submissions;
    this.turns = turns;
    this.answers = answers;
  }

  @PostMapping("/api/v1/validate")
  void validate(Call call) throws IOException {
    answer(call, (upload, turn) -> validation(call.caller(), upload, turn));
  }

  @PostMapping("/api/v1/preview")
  void preview(Call call) throws IOException {
    answer(call, this::tables);
  }

  @PostMapping("/api/v1/verify")
  void verify(Call call) throws IOException {
    answer(call, (upload, turn) -> verification(call.caller().owner(), upload, turn));
  }

  private void answer(Call call, BiFunction<Upload, Turns.Turn, Object> check) throws IOException {
    try (Uploads.Received received = uploads.receive(call)) {
      answers.send(
          call, turns.take(call), turn -> AnswerBody.json(check.apply(received.open(turn), turn)));
    }
  }

  private Tables tables(Upload upload, Turns.Turn turn) {
    Query query = Submissions.checked(upload.options());
    if (upload.instance() == null) {
      throw new InvalidInputException(
          "The request has no file. Send it as the body, or as the part \"file\".");
    }
    return new Tables(
        submissions.firstRows(upload.instance(), true, query, turn),
        submissions.firstRows(upload.links(), false, query, turn),
        submissions.firstRows(upload.streets(), false, query, turn),
        query.values());
  }

  private Validation validation(Caller caller, Upload upload, Turns.Turn turn) {
    Query query = upload.options();
    boolean drawn = query.flag(DRAWING);
    Submission submission =
        submissions.check(
            caller, upload.withOptions(query.without(DRAWING).without(DegreesOption.NAME)), turn);
    JobInput input = submission.input();
    turn.add(OutputMemory.ofDuties(input.instance()));
    Optional<Obstacle> obstacle =
        Obstacles.find(submission.options().problemOf(input.instance()), turn);
    turn.requireClient();
    if (drawn) {
      turn.add(OutputMemory.ofDrawing(input.instance()));
    }
    return new Validation(
        input.summary(),
        input.readOptions(),
        input.notes(),
        input.warnings(),
        NeedCounts.of(input.instance()),
        obstacle.map(Obstacle::message).orElse(null),
        obstacle.map(found -> new InTheWay(found.clusters(), found.sites())).orElse(null),
        drawn ? Drawing.json(DegreesOption.ifAsked(query, input.instance(), turn)) : null);
  }

  private Verification verification(String owner, Upload received, Turns.Turn turn) {
    List<String> known = new ArrayList<>(RequestOption.names(RequestOption.OF_INPUT));
    known.addAll(
        List.of(
            SolveOption.SURVIVABILITY.key(),
            SolveOption.TOPOLOGY.key(),
            SolveOption.PROTECTION.key()));
    Query query = received.options().allowing(known);
    SolveOptions options = Submissions.solveOptions(submissions.inheriting(owner, query));
    boolean bodyIsNetwork =
        received.network() == null && query.text(RequestOption.INSTANCE_FROM.name()).isPresent();
    Upload upload =
        bodyIsNetwork
            ? new Upload(
                null, null, received.links(), received.streets(), received.instance(), query)
            : received;
    byte[] network = upload.network();
    if (network == null) {
      throw new InvalidInputException(
          "The request has no network. Send it as the part \"network\", or as \"network\" beside"
              + " \"instance\" in JSON.");
    }
    Instance instance = submissions.input(owner, upload, turn).instance();
    turn.add(OutputMemory.ofDuties(instance));
    return Verification.of(
        options.problemOf(instance), submissions.network(network, instance, turn));
  }
}

package org.twinpath.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.job.Submission;
import org.twinpath.solver.SolveOption;

/** An option of a submission, as {@code /capabilities} describes it. */
record RequestOption(String name, @JsonProperty("default") @Nullable String usual, String meaning) {
  static final RequestOption PRIORITY =
      new RequestOption(Submission.PRIORITY, "0", "Of one key's jobs, higher starts first");
  static final RequestOption NAME =
      new RequestOption(
          "name",
          null,
          "A name for an instance whose file gives none, or for one taken by instanceFrom");
  static final RequestOption INSTANCE_FROM =
      new RequestOption(
          "instanceFrom",
          null,
          "The id of a job whose instance and options to take, apart from those that are set");
  static final RequestOption START_FROM =
      new RequestOption("startFrom", null, "The id of a job whose best network to start from");

  static final List<RequestOption> OF_SOLVER =
      Stream.of(SolveOption.values())
          .map(one -> new RequestOption(one.key(), one.defaultText().orElse(null), one.meaning()))
          .toList();

  /** The options that say where the instance comes from and how to read it. */
  static final List<RequestOption> OF_INPUT =
      Stream.concat(
              Stream.of(ReadOption.values())
                  .map(one -> new RequestOption(one.key(), null, one.meaning())),
              Stream.of(NAME, INSTANCE_FROM))
          .toList();

  static final List<RequestOption> ALL =
      Stream.of(OF_SOLVER, OF_INPUT, List.of(START_FROM, PRIORITY)).flatMap(List::stream).toList();

  static List<String> names(List<RequestOption> options) {
    return options.stream().map(RequestOption::name).toList();
  }
}

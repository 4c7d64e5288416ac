package org.twinpath.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.twinpath.format.Clustering;
import org.twinpath.format.Curve;
import org.twinpath.format.FirstRows;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.NetworkReader;
import org.twinpath.format.ParsedInstance;
import org.twinpath.format.Preview;
import org.twinpath.format.ReadOption;
import org.twinpath.format.ReadOptions;
import org.twinpath.format.Scenario;
import org.twinpath.job.Job;
import org.twinpath.job.JobCurve;
import org.twinpath.job.JobInput;
import org.twinpath.job.Jobs;
import org.twinpath.job.Submission;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Network;
import org.twinpath.solver.SolveOptions;

/** Turns an upload into what the job engine takes. Options are checked before a file is parsed. */
@Component
class Submissions {
  /**
   * The envelope's spelling of {@link RequestOption#START_FROM}: a job's id in a network's place.
   */
  private static final String START = "start";

  private final Jobs jobs;
  private final InputLimits limits;
  private final Spools spools;

  Submissions(Jobs jobs, RequestLimits settings, Spools spools) {
    this.spools = spools;
    this.jobs = jobs;
    this.limits = settings.input();
  }

  /** Queues a job, or finds the one that this request has made before. */
  Job submit(Caller caller, Upload upload, @Nullable String idempotencyKey, MemoryUse memory) {
    if (idempotencyKey == null) {
      return jobs.submit(of(caller, upload, null, null, memory));
    }
    String hash = hashOf(upload, idempotencyKey);
    return jobs.repeated(caller.owner(), idempotencyKey, hash)
        .orElseGet(() -> jobs.submit(of(caller, upload, idempotencyKey, hash, memory)));
  }

  private static String hashOf(Upload upload, String idempotencyKey) {
    if (idempotencyKey.isBlank()) {
      throw new InvalidInputException("Idempotency-Key is empty. Give it a value or leave it out.");
    }
    return upload.hash();
  }

  /**
   * Queues a job for each value of a curve, or finds the curve that this request has made before.
   */
  JobCurve submitCurve(
      Caller caller, Upload upload, @Nullable String idempotencyKey, MemoryUse memory) {
    String hash = idempotencyKey == null ? null : hashOf(upload, idempotencyKey);
    Optional<JobCurve> repeated =
        idempotencyKey == null || hash == null
            ? Optional.empty()
            : jobs.repeated(caller.owner(), idempotencyKey, hash)
                .flatMap(job -> jobs.curve(caller.owner(), job.id()));
    if (repeated.isPresent()) {
      return repeated.get();
    }
    Query query = upload.options();
    Curve curve =
        Curve.parse(
            query.required(Curve.VARY),
            query.required(Curve.VALUES),
            query.select(name -> !query.required(name).isBlank()).keySet());
    Query ofFirst =
        new Query(curve.optionAt(0)).over(query.without(Curve.VARY).without(Curve.VALUES).values());
    Submission first = of(caller, upload.withOptions(ofFirst), idempotencyKey, hash, memory);
    List<Submission> points = new ArrayList<>(List.of(first));
    JobInput input = first.input();
    for (int point = 1; point < curve.values().size(); point++) {
      Scenario next =
          new Scenario(input.instance(), input.readOptions(), input.notes())
              .changedBy(ReadOptions.parse(curve.optionAt(point)), limits.within(memory));
      points.add(
          new Submission(
              first.owner(),
              new JobInput(next.instance(), input.format(), next.options(), next.notes()),
              first.options(),
              first.priority(),
              null,
              null,
              null,
              first.quota(),
              first.inherited()));
    }
    return jobs.submitCurve(points, curve.vary().key(), memory);
  }

  /** Refuses what {@link #submit} would refuse as invalid, and stores nothing. */
  Submission check(Caller caller, Upload upload, MemoryUse memory) {
    Submission submission = of(caller, upload, null, null, memory);
    jobs.check(submission);
    return submission;
  }

  private Submission of(
      Caller caller,
      Upload upload,
      @Nullable String idempotencyKey,
      @Nullable String hash,
      MemoryUse memory) {
    String owner = caller.owner();
    Query own = checked(upload.options());
    Query query = inheriting(owner, own);
    SolveOptions options = solveOptions(query);
    int priority =
        query.whole(
            RequestOption.PRIORITY.name(), -Submission.MAX_PRIORITY, Submission.MAX_PRIORITY, 0);
    JobInput input = input(owner, upload, memory);
    requireDownloadable(input.instance(), options);
    Network start = start(owner, upload, input.instance(), memory);
    return new Submission(
        owner,
        input,
        options,
        priority,
        start,
        idempotencyKey,
        hash,
        caller.quota(),
        query.select(name -> own.text(name).isEmpty()).keySet());
  }

  /**
   * A request's options and, for a scenario, those of the earlier job that it does not change. An
   * empty value unsets an option whose default has no spelling, such as {@code nodeLimit}.
   */
  Query inheriting(String owner, Query own) {
    Optional<String> earlier = own.text(RequestOption.INSTANCE_FROM.name());
    if (earlier.isEmpty()) {
      return own;
    }
    Query all = own.over(jobs.optionsToInherit(owner, earlier.get()));
    for (RequestOption option : RequestOption.OF_SOLVER) {
      if (option.usual() == null && own.text(option.name()).filter(String::isBlank).isPresent()) {
        all = all.without(option.name());
      }
    }
    return all;
  }

  /** A job is accepted only if its design can be fetched in every format, and as the report. */
  private void requireDownloadable(Instance instance, SolveOptions options) {
    long heap = OutputMemory.ofAnyNetwork(instance, options.certificate());
    if (heap > HeapShares.FOR_LARGE_WORK) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          ("A design of this instance could need %s MB of memory to be downloaded, and the service has %s MB for one request (memoryBytes)."
                  + " Send fewer sites, lines or fields, or have the service started with a larger heap, as in java -Xmx4g.")
              .formatted((heap >> 20) + 1, HeapShares.FOR_LARGE_WORK >> 20));
    }
    // Escapes, markup and letters beyond ASCII take the other half of the disk.
    if (OutputMemory.mostCharacters(instance) > spools.capacity() / 2) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "A download of this instance's design could pass the limit of %s MB, because it repeats the fields of sites and links. Remove the long ones from the file."
              .formatted(spools.capacity() >> 20));
    }
  }

  /** Refuses an option that a submission does not take. */
  static Query checked(Query query) {
    return query.without(START).allowing(RequestOption.names(RequestOption.ALL));
  }

  /** The first rows of each table in a file. An absent file has no tables. */
  List<FirstRows> firstRows(
      byte @Nullable [] file, boolean ofSites, Query query, MemoryUse memory) {
    return file == null
        ? List.of()
        : Preview.of(file, ofSites, readOptions(query), limits.within(memory));
  }

  static SolveOptions solveOptions(Query query) {
    return SolveOptions.parse(query.select(RequestOption.names(RequestOption.OF_SOLVER)::contains));
  }

  static ReadOptions readOptions(Query query) {
    return ReadOptions.parse(query.select(ReadOptions::isKey));
  }

  /** The instance that was uploaded, or that of an earlier job. */
  JobInput input(String owner, Upload upload, MemoryUse memory) {
    ReadOptions reading = readOptions(upload.options());
    Optional<String> earlier = upload.options().text(RequestOption.INSTANCE_FROM.name());
    byte[] content = upload.instance();
    if (earlier.isPresent()) {
      if (content != null || upload.links() != null || upload.streets() != null) {
        throw new InvalidInputException(
            "The request has both an instance and instanceFrom. Leave one of them out.");
      }
      return again(jobs.input(owner, earlier.get(), memory), reading, upload.options(), memory);
    }
    if (content == null) {
      throw new InvalidInputException(
          "The request has no instance. Send the file as the body (curl --data-binary @FILE) or as"
              + " the part \"file\", or name an earlier job in instanceFrom.");
    }
    ParsedInstance parsed =
        InstanceReader.read(
            content,
            upload.links(),
            upload.streets(),
            fallbackName(upload),
            reading,
            limits.within(memory));
    Map<String, Object> used = new LinkedHashMap<>(reading.asMap());
    used.put(
        ReadOption.CLUSTERS.key(),
        parsed.clustering() == Clustering.CENTRE
            ? parsed.instance().clusterCount()
            : parsed.clustering().id());
    return new JobInput(parsed.instance(), parsed.format().id(), used, parsed.notes());
  }

  Network network(byte[] content, Instance instance, MemoryUse memory) {
    return NetworkReader.read(content, instance, limits.within(memory));
  }

  private JobInput again(JobInput earlier, ReadOptions further, Query query, MemoryUse memory) {
    Scenario changed =
        new Scenario(earlier.instance(), earlier.readOptions(), earlier.notes())
            .changedBy(further, limits.within(memory));
    Instance instance = changed.instance();
    Map<String, Object> used = new LinkedHashMap<>(changed.options());
    RequestLimits.checkOptions(used);
    used.put(
        RequestOption.INSTANCE_FROM.name(), query.required(RequestOption.INSTANCE_FROM.name()));
    Instance named =
        query
            .text(RequestOption.NAME.name())
            .map(name -> InstanceReader.renamed(instance, name))
            .orElse(instance);
    return new JobInput(named, earlier.format(), used, changed.notes());
  }

  private @Nullable Network start(
      String owner, Upload upload, Instance instance, MemoryUse memory) {
    Query query = upload.options();
    Optional<String> earlier =
        query.text(RequestOption.START_FROM.name()).or(() -> query.text(START));
    byte[] content = upload.network();
    if (content == null) {
      return earlier.map(id -> jobs.startFrom(owner, id, instance, memory)).orElse(null);
    }
    if (earlier.isPresent()) {
      throw new InvalidInputException(
          "The request has both a starting network and startFrom. Leave one of them out.");
    }
    return network(content, instance, memory);
  }

  private static String fallbackName(Upload upload) {
    return upload
        .options()
        .text(RequestOption.NAME.name())
        .or(() -> Optional.ofNullable(upload.fileName()).map(Submissions::stem))
        .filter(name -> !name.isBlank())
        .orElse("unnamed");
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz)?$", "");
  }
}

package org.twinpath.job;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Network;
import org.twinpath.solver.ProgressPoint;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * All that can be done with jobs, on whichever node they run. Thread-safe.
 *
 * <p>A method that takes an owner throws {@link JobNotFoundException} unless the job is that
 * owner's. A method that takes a {@link MemoryUse} asks it for the heap before it loads anything.
 * Any method may throw {@link StoreUnavailableException}.
 */
public final class Jobs {
  private final JobStore store;
  private final CertificateStore certificates;
  private final Admission admission;
  private final ChangeFeed feed;
  private final JobMetrics metrics;
  private final StoredInstances instances;
  private final Endings endings;

  Jobs(
      JobStore store,
      CertificateStore certificates,
      Admission admission,
      ChangeFeed feed,
      JobMetrics metrics) {
    this.store = store;
    this.certificates = certificates;
    this.admission = admission;
    this.feed = feed;
    this.metrics = metrics;
    endings = new Endings(store, feed);
    instances = new StoredInstances(store);
  }

  /**
   * Queues a job, which is on disk when this returns. A repeat with the same idempotency key
   * returns the first job as it now stands.
   *
   * @throws InvalidInputException if an option is past a limit or the solver would refuse it
   * @throws QueueFullException if too many jobs wait
   * @throws IdempotencyConflictException if the key was used for another request
   */
  public Job submit(Submission submission) {
    return admission.admit(submission);
  }

  /**
   * Refuses what {@link #submit} would refuse as invalid, and stores nothing.
   *
   * @throws InvalidInputException if an option is past a limit or the solver would refuse it
   */
  public void check(Submission submission) {
    admission.check(submission);
  }

  /** Throws {@link QueueFullException} if {@link #submit} would, before anything has been read. */
  public void requireRoom(String owner, Quota quota) {
    admission.requireRoom(owner, quota);
  }

  /**
   * The job of an earlier submission with this idempotency key and request hash. It is found even
   * if the jobs that the request names have since been deleted.
   */
  public Optional<Job> repeated(String owner, String idempotencyKey, String requestHash) {
    return admission.repeated(owner, idempotencyKey, requestHash);
  }

  /** As {@link #submit}, for the points of a curve, which differ in one option. */
  public JobCurve submitCurve(List<Submission> points, String option, MemoryUse memory) {
    Job first = admission.admit(points, option, memory);
    return store
        .curve(null, first.id())
        .orElseThrow(() -> new IdempotencyConflictException(first.id()));
  }

  /** An operator names no owner. */
  public Optional<JobCurve> curve(@Nullable String owner, String id) {
    return store.curve(owner, id);
  }

  public Job get(String owner, String id) {
    return store.owned(owner, id).job();
  }

  /**
   * The job once it has ended, or as it stands after {@code patience}. No thread or connection is
   * held meanwhile. Cancelling the future ends the wait.
   */
  public CompletableFuture<Job> awaitEnd(String owner, String id, Duration patience) {
    Job current = get(owner, id);
    if (current.state().ended() || patience.isZero()) {
      return CompletableFuture.completedFuture(current);
    }
    return endings.await(id, patience);
  }

  /** The owner's jobs that pass a filter, newest first. Pages count from 0. */
  public JobPage list(String owner, JobFilter filter, int page, int size, MemoryUse memory) {
    return store.list(owner, filter, page, size, memory, /* owned= */ false);
  }

  /**
   * As {@link #list}, for an operator: of any owner unless one is named, and with the owners
   * stated.
   */
  public JobPage listOwned(
      @Nullable String owner, JobFilter filter, int page, int size, MemoryUse memory) {
    return store.list(owner, filter, page, size, memory, /* owned= */ true);
  }

  public String ownerOf(String id) {
    return store.ownerOf(id);
  }

  /** The job's instance as it was read, which can also be submitted again with other options. */
  public JobInput input(String owner, String id, MemoryUse memory) {
    JobRequest request = store.owned(owner, id).request();
    Instance instance = instances.get(id, memory);
    return new JobInput(
        instance, request.instance().format(), request.readOptions(), request.readNotes());
  }

  public SolveOptions options(String owner, String id) {
    return SolveOptions.parse(store.owned(owner, id).request().given());
  }

  /** The solver options that the job was given and its priority, as texts for a scenario of it. */
  public Map<String, String> optionsToInherit(String owner, String id) {
    JobRequest request = store.owned(owner, id).request();
    Map<String, String> texts = new HashMap<>(request.given());
    texts.put(Submission.PRIORITY, String.valueOf(request.effective().get(Submission.PRIORITY)));
    return texts;
  }

  /** The best network so far, in whatever state the job is. */
  public Optional<Network> solution(String owner, String id) {
    store.owned(owner, id);
    return store.network(id);
  }

  /**
   * An earlier job's best network as a start for {@code target}. Sites are matched by id, so the
   * target may have more sites, another order or other costs.
   *
   * @throws InvalidInputException if that job has no network, or one with a site the target lacks
   */
  public Network startFrom(String owner, String earlierId, Instance target, MemoryUse memory) {
    Instance source = input(owner, earlierId, memory).instance();
    Network network =
        solution(owner, earlierId)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "Job " + earlierId + " has no network to start from."));
    int[] moved = new int[source.siteCount()];
    for (int site : network.sites()) {
      String siteId = source.site(site).id();
      moved[site] =
          target
              .indexOf(siteId)
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "The network of job %s uses the site \"%s\", which this instance lacks."
                              .formatted(earlierId, siteId)));
    }
    return Network.of(
        target,
        network.sites().stream().map(site -> moved[site]).toList(),
        network.links().stream()
            .map(link -> new Link(moved[link.from()], moved[link.to()]))
            .toList());
  }

  /** The gap curve so far. A very long one is thinned evenly. */
  public List<ProgressPoint> progress(String owner, String id) {
    store.owned(owner, id);
    return store.progress(id);
  }

  public String log(String owner, String id) {
    store.owned(owner, id);
    return store.log(id);
  }

  /**
   * Copies the job's gzipped certificate, and says whether it has one. Its result says what that
   * proves.
   */
  public boolean copyCertificate(String owner, String id, OutputStream out) throws IOException {
    if (store.owned(owner, id).result().certificate() == null) {
      return false;
    }
    certificates.copy(id, out);
    // A deletion meanwhile has cut the copy short.
    store.owned(owner, id);
    return true;
  }

  /** Up to {@code limit} events after the one given, in order. Event ids start at 1. */
  public List<JobEvent> events(String owner, String id, long afterId, int limit) {
    store.owned(owner, id);
    return store.events(id, afterId, limit).stream()
        .map(event -> event.type().equals(JobEvent.DONE) ? asShownNow(owner, id, event) : event)
        .toList();
  }

  /** A stored event may lack members that a job has today, so the job is written anew. */
  private JobEvent asShownNow(String owner, String id, JobEvent done) {
    return new JobEvent(done.id(), done.type(), StoredJson.write(get(owner, id)));
  }

  /**
   * Calls back whenever the job may have new events or is gone, and sometimes when nothing has
   * changed. All callbacks share one thread, so they must not wait for a client. Watch first, then
   * read.
   */
  public Watch watch(String id, Runnable onChange) {
    return feed.watch(id, onChange);
  }

  /**
   * Ends a queued job now, and has a running one end within about a second with its best network
   * and bound. A job that has ended stays as it is.
   */
  public Job cancel(String owner, String id) {
    store.owned(owner, id);
    boolean endedHere = store.change(id, Jobs::cancel).orElse(false);
    Job job = get(owner, id);
    if (endedHere) {
      metrics.ended(job);
    }
    return job;
  }

  private static boolean cancel(JobRow row) {
    if (row.state() == JobState.RUNNING) {
      row.requestCancel();
    } else if (row.state() == JobState.QUEUED) {
      row.end(JobState.CANCELLED, row.result().stoppedBy(StopReason.CANCELLED), null);
      return true;
    }
    return false;
  }

  /** Cancels an owner's waiting jobs and then its running ones, and returns how many they were. */
  public int cancelAll(String owner) {
    int cancelled = 0;
    for (String id : store.unended(owner)) {
      try {
        cancel(owner, id);
        cancelled++;
      } catch (JobNotFoundException deletedMeanwhile) {
        // Then it runs no more either.
      }
    }
    return cancelled;
  }

  /** Removes the job with its results, and stops it if it runs. */
  public void delete(String owner, String id) {
    store.owned(owner, id);
    store.delete(id, "on request");
    instances.forget(id);
  }
}

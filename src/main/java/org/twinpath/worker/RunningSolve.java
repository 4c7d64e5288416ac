package org.twinpath.worker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.twinpath.solver.SolveListener;

/** A solve in a solver process, as the service sees it. Thread-safe. */
public final class RunningSolve {
  /** How long a solver may take to write its certificate, whatever its deadline. */
  private static final double CERTIFYING_SECONDS = 120;

  /** How long a solver may take to receive its instance, which on a busy machine can be slow. */
  private static final double LOADING_SECONDS = 120;

  private final SolveListener listener;
  private final double allowedSeconds;
  private final Runnable sendStop;
  private final long begun = System.nanoTime();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final List<String> runningPlugIns = new ArrayList<>();
  private double deadlineSeconds;
  private String ignored = "its time limit";
  private boolean stopSent;
  private double certifiedBySeconds;
  private boolean certificateWanted = true;
  private volatile @Nullable CertificateFile certificate;
  private volatile @Nullable Ending ending;

  /** The solver has {@code allowedSeconds} from its first reply on. */
  RunningSolve(SolveListener listener, double allowedSeconds, Runnable sendStop) {
    this.listener = listener;
    this.allowedSeconds = allowedSeconds;
    deadlineSeconds = LOADING_SECONDS + allowedSeconds;
    this.sendStop = sendStop;
  }

  /** The ending, if it comes within this time. The listener has heard everything before it. */
  public Optional<Ending> await(Duration time) throws InterruptedException {
    return ended.await(time.toNanos(), TimeUnit.NANOSECONDS)
        ? Optional.ofNullable(ending)
        : Optional.empty();
  }

  /** Asks the solver to end with what it has, and has it killed if it takes longer than this. */
  public void stop(Duration grace) {
    boolean first;
    synchronized (this) {
      double deadline = seconds() + grace.toMillis() / 1e3;
      if (deadline < deadlineSeconds) {
        deadlineSeconds = deadline;
        ignored = "the request to stop";
      }
      first = !stopSent;
      stopSent = true;
    }
    if (first) {
      sendStop.run();
    }
  }

  /** As {@link #stop}, with no further time to write a certificate. */
  public void abandon(Duration grace) {
    synchronized (this) {
      certificateWanted = false;
    }
    stop(grace);
  }

  /** The certificate of a solve that has ended, if it wrote one. */
  public Optional<CertificateFile> certificate() {
    return Optional.ofNullable(certificate);
  }

  void receive(Reply reply) {
    synchronized (this) {
      deadlineSeconds = Math.min(deadlineSeconds, seconds() + allowedSeconds);
    }
    if (reply instanceof Reply.Progressed progressed) {
      listener.progress(progressed.progress());
    } else if (reply instanceof Reply.Found found) {
      listener.incumbent(found.seconds(), found.network(), found.source());
    } else if (reply instanceof Reply.Logged logged) {
      listener.log(logged.line());
    } else if (reply instanceof Reply.InPlugIn plugIn) {
      note(plugIn);
    } else if (reply instanceof Reply.Certifying) {
      allowCertifying();
    } else if (reply instanceof Reply.Certified certified) {
      certificate = certified.file();
    } else if (reply instanceof Reply.Solved solved) {
      end(new Ending.Solved(solved.result()));
    } else if (reply instanceof Reply.Failed failed) {
      end(new Ending.Failed(failed.message()));
    }
  }

  private synchronized void note(Reply.InPlugIn plugIn) {
    if (plugIn.running()) {
      runningPlugIns.add(plugIn.name());
    } else {
      runningPlugIns.remove(plugIn.name());
    }
  }

  private synchronized void allowCertifying() {
    certifiedBySeconds = seconds() + CERTIFYING_SECONDS;
  }

  /** What the solver has ignored for too long, if anything. */
  synchronized Optional<String> overrun() {
    double limit = Math.max(deadlineSeconds, certificateWanted ? certifiedBySeconds : 0);
    return seconds() > limit ? Optional.of(ignored) : Optional.empty();
  }

  /** Ends the solve with the loss of its process, naming the plug-in that was running. */
  synchronized void lose(Ending.Cause cause, String what) {
    String where =
        runningPlugIns.isEmpty()
            ? ""
            : " while the plug-in \"" + String.join("\", \"", runningPlugIns) + "\" was running";
    end(new Ending.Lost(cause, "The solver process " + what + where + "."));
  }

  @Nullable Ending ending() {
    return ending;
  }

  private synchronized void end(Ending first) {
    if (ending == null) {
      ending = first;
      ended.countDown();
    }
  }

  private double seconds() {
    return (System.nanoTime() - begun) / 1e9;
  }
}

package org.twinpath.job;

import org.jspecify.annotations.Nullable;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.Progress;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.worker.Ending;

/**
 * What the ending of an attempt means for its job: the job ends, or it is queued again.
 *
 * @param certificate what the stored certificate proves, if there is one
 * @param draining whether the service is shutting down, which is never held against a job
 */
record AttemptOutcome(
    Ending ending, Certificate.@Nullable Summary certificate, boolean draining, int maxAttempts) {

  void applyTo(JobRow row) {
    if (ending instanceof Ending.Solved solved) {
      solved(row, solved.result());
    } else if (ending instanceof Ending.Lost lost) {
      lost(row, lost);
    } else if (ending instanceof Ending.Failed failed) {
      row.end(JobState.FAILED, withoutBounds(row.result()), failed.message());
    }
  }

  private void solved(JobRow row, SolveResult result) {
    ResultView view = ResultView.of(result).certifiedBy(certificate);
    if (result.stopReason() != StopReason.CANCELLED) {
      row.end(JobState.FINISHED, view, null);
    } else if (row.cancelRequested()) {
      row.end(JobState.CANCELLED, view, null);
    } else {
      row.addLog("The service is shutting down; the job is queued again.\n");
      row.moveTo(JobState.QUEUED);
    }
  }

  private void lost(JobRow row, Ending.Lost lost) {
    row.addLog(lost.message() + "\n");
    ResultView best = row.result();
    if (row.cancelRequested()) {
      row.end(JobState.CANCELLED, best.stoppedBy(StopReason.CANCELLED), lost.message());
    } else if (draining) {
      row.moveTo(JobState.QUEUED);
    } else if (lost.cause() == Ending.Cause.OVERRUN) {
      row.end(JobState.FAILED, best.stoppedBy(StopReason.TIME_LIMIT), lost.message());
    } else if (row.countCrash() < maxAttempts) {
      row.moveTo(JobState.QUEUED);
    } else {
      row.end(
          JobState.FAILED,
          lost.cause() == Ending.Cause.MEMORY ? best.stoppedBy(StopReason.MEMORY_LIMIT) : best,
          lost.message() + " That was attempt " + maxAttempts + " of " + maxAttempts + ".");
    }
  }

  /** The fault may be a wrong cut, which voids every bound. The network was checked, and stands. */
  private static ResultView withoutBounds(ResultView live) {
    return ResultView.of(
        new Progress(
            live.seconds(), Progress.Phase.HEURISTIC, live.cost(), null, null, live.nodes(), 0));
  }
}

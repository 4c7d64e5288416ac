package org.twinpath.job;

import java.util.List;
import org.twinpath.solver.CurvePoint;

/**
 * The jobs that solve one plan under several limits or budgets, as the API shows them. Each waits
 * for the one before it, and starts from its design.
 *
 * @param id that of its first job
 * @param vary the key of the option in which they differ
 * @param ended whether all have ended
 */
public record JobCurve(String id, String vary, boolean ended, List<CurvePoint> points) {
  static JobCurve of(String id, String vary, List<Job> jobs) {
    return new JobCurve(
        id,
        vary,
        jobs.stream().allMatch(job -> job.state().ended()),
        jobs.stream()
            .map(
                job ->
                    CurvePoint.of(
                        String.valueOf(job.options().get(vary)),
                        job.id(),
                        job.state().text(),
                        job.result()))
            .toList());
  }
}

package org.twinpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.bench.Figures;
import org.twinpath.model.Network;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.Progress;
import org.twinpath.solver.ProgressPoint;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveListener;

/** Shows a solve on standard error, and remembers what it has reached. */
final class ProgressDisplay implements SolveListener {
  /** How progress is shown. */
  enum Style {
    /** One line, redrawn, if standard error is a terminal; else nothing. */
    AUTO,
    /** A new line each second, for logs. */
    LINES,
    NONE
  }

  private final Terminal terminal;
  private @Nullable Certificate certificate;
  private final Style style;
  private final boolean showsLog;
  private final List<ProgressPoint> curve = new ArrayList<>();
  private Progress latest = new Progress(0, Progress.Phase.HEURISTIC, null, null, null, 0, 0);
  private @Nullable Network best;
  private double nextLineSeconds;
  private boolean ended;

  ProgressDisplay(Terminal terminal, Style style, boolean showsLog) {
    this.terminal = terminal;
    this.style = style;
    this.showsLog = showsLog;
  }

  @Override
  public synchronized void certificate(Certificate given) {
    certificate = given;
  }

  synchronized @Nullable Certificate certificate() {
    return certificate;
  }

  @Override
  public synchronized void progress(Progress progress) {
    if (ended) {
      return;
    }
    latest = progress;
    String phase = ResultView.name(progress.phase());
    curve.add(ProgressPoint.of(progress));
    String line =
        "%6s s  %-9s  cost %s  bound %s  gap %s %%  nodes %s"
                .formatted(
                    Figures.fixed(progress.seconds(), 1),
                    phase,
                    Figures.brief(progress.cost()),
                    Figures.brief(progress.lowerBound()),
                    Figures.percent(progress.gap()),
                    progress.nodes())
            + Optional.ofNullable(progress.importance())
                .map(
                    each ->
                        "  importance %s of at most %s"
                            .formatted(
                                Figures.brief(each.full() + each.excused()),
                                Figures.brief(each.bound())))
                .orElse("");
    if (style == Style.AUTO && terminal.isLive()) {
      terminal.status(line);
    } else if (style == Style.LINES && progress.seconds() >= nextLineSeconds) {
      nextLineSeconds = Math.floor(progress.seconds()) + 1;
      terminal.note(line);
    }
  }

  @Override
  public synchronized void incumbent(double seconds, Network network, String source) {
    if (!ended) {
      best = network;
    }
  }

  @Override
  public synchronized void log(String line) {
    if (showsLog && !ended) {
      line.lines().forEach(terminal::note);
    }
  }

  /** Ignores all later calls, which a solver that was given up on may still make. */
  synchronized void end() {
    ended = true;
    terminal.clearStatus();
  }

  synchronized @Nullable Network best() {
    return best;
  }

  /** The latest progress, with the cost of the best network. */
  synchronized ResultView soFar(boolean withBounds) {
    return ResultView.of(
        new Progress(
            latest.seconds(),
            latest.phase(),
            best == null ? null : best.cost(),
            withBounds ? latest.lowerBound() : null,
            withBounds ? latest.rootBound() : null,
            latest.nodes(),
            latest.cuts(),
            withBounds ? latest.importance() : null));
  }

  /** The gap curve, which ends at the result. */
  synchronized List<ProgressPoint> curve(ResultView result) {
    List<ProgressPoint> points = new ArrayList<>(curve);
    points.add(
        new ProgressPoint(
            result.seconds(),
            ResultView.name(latest.phase()),
            result.cost(),
            result.lowerBound(),
            result.gap(),
            result.nodes(),
            latest.cuts(),
            result.protectedImportance(),
            result.excusedImportance(),
            result.importanceBound()));
    return points;
  }
}

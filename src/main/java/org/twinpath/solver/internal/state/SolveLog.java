package org.twinpath.solver.internal.state;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.twinpath.model.Network;
import org.twinpath.solver.Progress;
import org.twinpath.solver.SolveListener;

/**
 * All that a solve tells its {@link SolveListener}, one call at a time. Its monitor is the lock of
 * the {@link SolveState}.
 */
public final class SolveLog {
  private static final String AFTER_TIME = " s  ";
  private static final MathContext DIGITS = new MathContext(11);

  private final Termination clock;
  private SolveListener listener;

  SolveLog(SolveListener listener, Termination clock) {
    this.listener = listener;
    this.clock = clock;
  }

  public synchronized void line(String text) {
    listener.log(String.format(Locale.ROOT, "%8.2f%s%s", clock.seconds(), AFTER_TIME, text));
  }

  /** A line as it was before {@link #line} put the time in front. */
  public static String withoutTime(String line) {
    return line.substring(line.indexOf(AFTER_TIME) + AFTER_TIME.length());
  }

  /** A number as the log shows it. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString()
        : "none";
  }

  public synchronized void plugIn(String name, boolean running) {
    listener.plugIn(name, running);
  }

  synchronized void incumbent(Network network, String source) {
    listener.incumbent(clock.seconds(), network, source);
    line("Network of cost " + number(network.cost()) + " from " + source);
  }

  synchronized void progress(Progress progress) {
    listener.progress(progress);
  }

  /** The solve has returned, so the listener hears nothing from a thread that is winding down. */
  public synchronized void mute() {
    listener = SolveListener.NONE;
  }
}

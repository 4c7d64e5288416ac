package org.twinpath.solver.internal.method;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.solver.SolveException;
import org.twinpath.solver.internal.state.SolveLog;
import org.twinpath.solver.internal.state.SolveState;

/**
 * Runs users' code so that a failure bears its name, and holds their cuts against every network
 * known to be valid, whichever of the two comes first.
 */
public final class PlugInGuard {
  /** A valid network is a whole-numbered point, so only a coefficient's rounding is excused. */
  private static final double TOLERANCE = 1e-6;

  /**
   * The guard checks new networks against this many of the latest cuts, which bounds its memory.
   */
  private static final int REMEMBERED_CUTS = 50_000;

  private static final int REMEMBERED_NETWORKS = 100;

  private record UsersCut(String separator, Cut cut) {}

  private record Known(Network network, FractionalPoint point) {}

  private final SolveState state;
  private final Deque<UsersCut> cuts = new ArrayDeque<>();
  private final Deque<Known> networks = new ArrayDeque<>();
  private volatile @Nullable SolveException exposedCut;

  private PlugInGuard(SolveState state) {
    this.state = state;
  }

  /** The guard of a solve that has no network yet. */
  public static PlugInGuard of(SolveState state) {
    PlugInGuard guard = new PlugInGuard(state);
    if (state.plan().separators().stream().anyMatch(PlugIn.class::isInstance)) {
      state
          .log()
          .line("A plug-in separates: every bound and proof holds only if its cuts are valid.");
      state.incumbent().addObserver((network, source) -> guard.checkNetwork(network));
    }
    return guard;
  }

  /** Calls a plug-in of the given kind, "separator" or "heuristic". */
  <T> T call(String kind, String name, Supplier<T> code) {
    state.log().plugIn(name, true);
    T answer;
    try {
      answer = code.get();
    } catch (Throwable cause) {
      rethrowExposedCut();
      throw new SolveException(
          "The %s \"%s\" failed: %s"
              .formatted(kind, name, cause instanceof SolveException ? cause.getMessage() : cause),
          cause);
    } finally {
      state.log().plugIn(name, false);
    }
    rethrowExposedCut();
    return answer;
  }

  /**
   * A network that a heuristic offers can show a separator's cut to be invalid. The solve must then
   * fail in the separator's name, even if the heuristic catches the exception.
   */
  private void rethrowExposedCut() {
    SolveException found = exposedCut;
    if (found != null) {
      throw found;
    }
  }

  /** Passes cuts that name real sites only and that no known network violates. */
  synchronized List<Cut> checked(String separator, List<Cut> found) {
    for (Cut cut : found) {
      checkSites(separator, cut);
      UsersCut entry = new UsersCut(separator, cut);
      networks.forEach(known -> check(entry, known));
      remember(cuts, entry, REMEMBERED_CUTS);
    }
    return found;
  }

  private synchronized void checkNetwork(Network network) {
    Known known = new Known(network, FractionalPoint.of(state.problem(), network));
    cuts.forEach(cut -> check(cut, known));
    remember(networks, known, REMEMBERED_NETWORKS);
  }

  private void check(UsersCut entry, Known known) {
    if (entry.cut().violation(known.point()) > TOLERANCE) {
      exposedCut =
          new SolveException(
              "The separator \"%s\" gave a cut that removes a valid network of cost %s: %s"
                  .formatted(
                      entry.separator(),
                      SolveLog.number(known.network().cost()),
                      entry.cut().describe(state.problem().instance())));
      rethrowExposedCut();
    }
  }

  private void checkSites(String separator, Cut cut) {
    for (int term = 0; term < cut.siteTermCount(); term++) {
      checkSites(separator, cut.site(term));
    }
    for (LinkTerm term : cut.linkTerms()) {
      checkSites(separator, term.sites());
      checkSites(separator, term.others());
    }
  }

  private void checkSites(String separator, int... sites) {
    for (int site : sites) {
      if (site < 0 || site >= state.problem().siteCount()) {
        throw new SolveException(
            "The separator \"%s\" gave a cut on site index %d, but indices run from 0 to %d."
                .formatted(separator, site, state.problem().siteCount() - 1));
      }
    }
  }

  private static <T> void remember(Deque<T> memory, T item, int limit) {
    if (memory.size() == limit) {
      memory.removeFirst();
    }
    memory.addLast(item);
  }
}

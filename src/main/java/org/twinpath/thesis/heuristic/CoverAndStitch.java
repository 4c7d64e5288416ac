package org.twinpath.thesis.heuristic;

import java.util.Optional;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Network;
import org.twinpath.thesis.graph.CompleteGraph;
import org.twinpath.thesis.graph.MinimumTwoFactor;

/**
 * The cover-and-stitch construction (section 5.1.2 of the thesis): choose a head in each cluster
 * ({@link Framing}), cover the heads with disjoint cycles at least cost ({@link MinimumTwoFactor}),
 * and join the cycles ({@link Stitching}). Its time goes to the two matchings, each polynomial in
 * k.
 *
 * <p>On a sparse instance any phase can fail, and then there is no result.
 */
public final class CoverAndStitch extends NetworkBuilder {
  @Override
  public String name() {
    return "cover-and-stitch";
  }

  @Override
  Optional<Network> build(Search search, Runnable checkpoint) {
    return Framing.choose(search.problem(), search.random(), checkpoint)
        .flatMap(frame -> connect(frame, checkpoint));
  }

  private static Optional<Network> connect(Frame frame, Runnable checkpoint) {
    CompleteGraph graph = frame.graph();
    return MinimumTwoFactor.of(graph, checkpoint)
        .flatMap(
            cover ->
                Stitching.of(graph, cover, checkpoint)
                    .flatMap(stitches -> frame.network(cover, stitches)));
  }
}

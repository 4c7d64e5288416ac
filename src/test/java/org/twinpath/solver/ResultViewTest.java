package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Obstacle;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;
import tools.jackson.databind.json.JsonMapper;

class ResultViewTest {
  private static final JsonMapper JSON = JsonMapper.shared();

  @Test
  void wholeCostsHaveNoFractionAndNoExponent() {
    ResultView view =
        ResultView.of(new Progress(0.5, Progress.Phase.ROOT, 1.8e7, 4500000.5, null, 1, 9))
            .stoppedBy(StopReason.TIME_LIMIT);
    String json = JSON.writeValueAsString(view);
    assertThat(json)
        .startsWith("{\"status\":\"feasible\",\"stopReason\":\"timeLimit\",\"cost\":18000000,")
        .contains("\"lowerBound\":4500000.5,", "\"rootBound\":null");
    assertThat(JSON.readValue(json, ResultView.class)).isEqualTo(view);
  }

  @Test
  void anObstacleBecomesAnExplanationAndReadsBack() {
    Statistics statistics =
        new Statistics(Map.of("fan", new Statistics.Family(1, 2, 0.1, null)), Map.of(), Map.of());
    Obstacle obstacle = new Obstacle("Why.", List.of("a"), List.of("a1"));
    ResultView view =
        ResultView.of(
            new SolveResult(
                Status.INFEASIBLE,
                StopReason.PROVED,
                null,
                null,
                null,
                0,
                1,
                obstacle,
                statistics));
    String json = JSON.writeValueAsString(view);
    assertThat(json)
        .contains(
            "\"explanation\":\"Why.\",\"obstacle\":{\"clusters\":[\"a\"],\"sites\":[\"a1\"]}");
    assertThat(JSON.readValue(json, ResultView.class)).isEqualTo(view);
  }
}

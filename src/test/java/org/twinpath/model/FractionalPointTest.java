package org.twinpath.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.twinpath.testing.Sketch;

class FractionalPointTest {
  @Test
  void keepsOnlyTheSupport() {
    FractionalPoint point =
        new FractionalPoint(
            new Problem(Sketch.instance("a-b b-c c-a")),
            new double[] {1, 1, -1e-12},
            new int[] {0, 1, 2},
            new int[] {1, 2, 0},
            new double[] {0.5, 1e-12, 0.25});
    assertThat(point.linkCount()).isEqualTo(2);
    assertThat(point.siteValue(2)).isZero();
    assertThat(point.degree(0)).isEqualTo(0.75);
    assertThat(point.linkCountAt(2)).isOne();
    assertThat(point.other(point.linkAt(2, 0), 2)).isZero();
  }
}

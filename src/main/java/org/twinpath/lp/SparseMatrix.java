package org.twinpath.lp;

import java.util.Arrays;

/**
 * A matrix in compressed sparse row or column form; a <em>vector</em> is a row or a column
 * accordingly. The entries of vector i begin at {@code starts[i]} and end where the next vector's
 * begin. The arrays are never changed.
 */
record SparseMatrix(int[] starts, int[] indices, double[] values) {

  int size() {
    return starts.length - 1;
  }

  /** The same entries by their other index, which is below {@code width}. */
  SparseMatrix transposed(int width) {
    int entries = starts[size()];
    int[] next = new int[width + 1];
    for (int at = 0; at < entries; at++) {
      next[indices[at] + 1]++;
    }
    for (int i = 0; i < width; i++) {
      next[i + 1] += next[i];
    }
    SparseMatrix result = new SparseMatrix(next.clone(), new int[entries], new double[entries]);
    for (int vector = 0; vector < size(); vector++) {
      for (int at = starts[vector]; at < starts[vector + 1]; at++) {
        int to = next[indices[at]]++;
        result.indices[to] = vector;
        result.values[to] = values[at];
      }
    }
    return result;
  }

  /**
   * A builder that starts with the vectors that are not {@code dropped}. Vectors past the end of
   * that array are kept.
   */
  Builder without(boolean[] dropped, int furtherEntries) {
    Builder builder = new Builder(starts[size()] + furtherEntries);
    for (int vector = 0; vector < size(); vector++) {
      if (vector >= dropped.length || !dropped[vector]) {
        builder.addVector(indices, values, starts[vector], starts[vector + 1]);
      }
    }
    return builder;
  }

  /** Adds a multiple of a vector to a dense one. */
  void addTo(double[] dense, int vector, double factor) {
    for (int at = starts[vector], end = starts[vector + 1]; at < end; at++) {
      dense[indices[at]] += factor * values[at];
    }
  }

  /** The product of a vector with a dense one. */
  double dot(int vector, double[] dense) {
    double sum = 0;
    for (int at = starts[vector], end = starts[vector + 1]; at < end; at++) {
      sum += values[at] * dense[indices[at]];
    }
    return sum;
  }

  /** Writes one vector after another. */
  static final class Builder {
    private int[] starts = new int[64];
    private int[] indices;
    private double[] values;
    private int vectors;
    private int entries;

    Builder(int expectedEntries) {
      indices = new int[expectedEntries];
      values = new double[expectedEntries];
    }

    void add(int index, double value) {
      reserve(1);
      indices[entries] = index;
      values[entries++] = value;
    }

    void endVector() {
      if (vectors + 2 > starts.length) {
        starts = Arrays.copyOf(starts, 2 * starts.length);
      }
      starts[++vectors] = entries;
    }

    void addVector(int[] moreIndices, double[] moreValues, int from, int to) {
      reserve(to - from);
      System.arraycopy(moreIndices, from, indices, entries, to - from);
      System.arraycopy(moreValues, from, values, entries, to - from);
      entries += to - from;
      endVector();
    }

    /** Replaces each index by its image. */
    Builder renumber(int[] image) {
      for (int at = 0; at < entries; at++) {
        indices[at] = image[indices[at]];
      }
      return this;
    }

    SparseMatrix build() {
      return new SparseMatrix(Arrays.copyOf(starts, vectors + 1), indices, values);
    }

    private void reserve(int more) {
      if (entries + more > indices.length) {
        indices = Arrays.copyOf(indices, (entries + more) * 3 / 2 + 16);
        values = Arrays.copyOf(values, indices.length);
      }
    }
  }
}

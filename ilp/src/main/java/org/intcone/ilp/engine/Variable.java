package org.intcone.ilp.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A non-negative variable of the {@link Simplex}, with its sparse column. */
final class Variable {
  /** The pattern, or null for a slack or an artificial variable. */
  final @Nullable Column column;

  int[] rows = new int[6];
  double[] values = new double[6];
  int size;
  double cost;

  /** Whether the variable must be zero. */
  boolean banned;

  /** The place in the basis, or -1. */
  int position = -1;

  double reduced;

  /** The squared length of the edge along which the variable enters, or 0 when not known. */
  double edge;

  /** The entry in the current pivot row. */
  double pivotEntry;

  Variable(@Nullable Column column, double cost) {
    this.column = column;
    this.cost = cost;
  }

  void append(int row, double value) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    rows[size] = row;
    values[size++] = value;
  }

  double dot(double[] byRow) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += byRow[rows[k]] * values[k];
    }
    return sum;
  }

  /** Moves the entries to their new rows, and drops those whose new row is negative. */
  void renumber(int[] newRow) {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      if (newRow[rows[k]] >= 0) {
        rows[kept] = newRow[rows[k]];
        values[kept++] = values[k];
      }
    }
    size = kept;
  }
}

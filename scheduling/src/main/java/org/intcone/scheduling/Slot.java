package org.intcone.scheduling;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A place for copies of a job in the one order of runs that serves every load without preemption.
 *
 * <p>Call a window innermost if it surrounds no other. A copy of a job either surrounds an
 * innermost window, whose own job is then absent, or lies in a piece of its window: a longest
 * stretch that surrounds none. No piece surrounds another, so copies in pieces can be sorted by
 * piece without missing a deadline. A copy that surrounds a window comes after all pieces that open
 * before that window, and before all that close after it, so it has a fixed place in that order as
 * well. There are O(d²) slots for d jobs.
 *
 * @param window where the copies must lie
 * @param place the span by which slots are sorted: the piece itself, or the surrounded window
 */
record Slot(Window window, Window place) {
  /** Returns the slots in order. */
  static List<Slot> sequence(List<Window> windows) {
    List<Window> innermost =
        windows.stream()
            .filter(w -> windows.stream().noneMatch(w::surrounds))
            .sorted(Window.IN_ORDER)
            .toList();
    List<Slot> slots = new ArrayList<>();
    for (Window window : windows) {
      List<Window> pieces = new ArrayList<>();
      BigInteger from = window.release();
      for (Window inner : innermost) {
        if (window.surrounds(inner)) {
          pieces.add(window.between(from, inner.deadline()));
          from = inner.release();
          if (window.time().compareTo(inner.length().add(ONE)) > 0) {
            slots.add(new Slot(window, inner));
          }
        }
      }
      pieces.add(window.between(from, window.deadline()));
      pieces.stream()
          .distinct()
          .filter(piece -> piece.capacity().signum() > 0)
          .forEach(piece -> slots.add(new Slot(piece, piece)));
    }
    slots.sort(Comparator.comparing(Slot::place, Window.IN_ORDER));
    return slots;
  }

  /** Tells whether this is a piece, and not the place of one copy around another job's window. */
  boolean isPiece() {
    return window.equals(place);
  }

  BigInteger capacity() {
    return isPiece() ? window.capacity() : ONE;
  }
}

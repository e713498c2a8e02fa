package org.intcone.binpacking.rectangles;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.intcone.binpacking.rectangles.model.Block;
import org.intcone.binpacking.rectangles.model.Layout;
import org.intcone.binpacking.rectangles.model.Plan;

/**
 * Hands the places of merged shapes back to the pieces that were merged, and drops the places that
 * no piece needs. A layout is split only where a piece runs out, so the work does not grow with the
 * counts.
 */
final class Allotment {
  private final BigInteger[] wanted;
  private final List<Deque<Integer>> waiting = new ArrayList<>();

  Allotment(List<Piece> pieces, List<List<Integer>> piecesOfShape) {
    wanted = pieces.stream().map(Piece::count).toArray(BigInteger[]::new);
    piecesOfShape.forEach(members -> waiting.add(new ArrayDeque<>(members)));
  }

  /** Returns layouts whose blocks name pieces instead of shapes. */
  List<Layout> allot(Plan plan) {
    List<Layout> allotted = new ArrayList<>();
    for (Layout layout : plan.layouts()) {
      BigInteger left = layout.count();
      while (left.signum() > 0) {
        BigInteger sheets = equalSheets(layout, left);
        List<Block> blocks = new ArrayList<>();
        layout.blocks().forEach(block -> allot(block, sheets, blocks));
        if (!blocks.isEmpty()) {
          allotted.add(new Layout(blocks, sheets));
        }
        left = left.subtract(sheets);
      }
    }
    return allotted;
  }

  /** Returns how many sheets can be cut before a piece runs out, but at least one. */
  private BigInteger equalSheets(Layout layout, BigInteger most) {
    BigInteger sheets = most;
    for (Map.Entry<Integer, BigInteger> content : layout.contents().entrySet()) {
      Integer piece = waiting.get(content.getKey()).peek();
      if (piece != null) {
        sheets = sheets.min(wanted[piece].divide(content.getValue()));
      }
    }
    return sheets.max(ONE);
  }

  private void allot(Block whole, BigInteger sheets, List<Block> out) {
    Deque<Integer> queue = waiting.get(whole.shape());
    Deque<Block> parts = new ArrayDeque<>(List.of(whole));
    while (!parts.isEmpty() && !queue.isEmpty()) {
      Block b = parts.pop();
      int piece = queue.element();
      if (b.copies().compareTo(wanted[piece]) > 0) {
        split(b, wanted[piece], parts);
        continue;
      }
      out.add(new Block(piece, b.x(), b.y(), b.width(), b.height(), b.columns(), b.rows()));
      wanted[piece] = wanted[piece].subtract(b.copies().multiply(sheets));
      if (wanted[piece].signum() == 0) {
        queue.remove();
      }
    }
  }

  /** Cuts off the rows that so many copies fill, or the start of a single row. */
  private static void split(Block block, BigInteger copies, Deque<Block> parts) {
    BigInteger columns = block.columns();
    if (block.rows().equals(ONE)) {
      parts.push(block.part(copies, ZERO, columns.subtract(copies), ONE));
      parts.push(block.part(ZERO, ZERO, copies, ONE));
    } else {
      BigInteger rows = copies.divide(columns).max(ONE);
      parts.push(block.part(ZERO, rows, columns, block.rows().subtract(rows)));
      parts.push(block.part(ZERO, ZERO, columns, rows));
    }
  }
}

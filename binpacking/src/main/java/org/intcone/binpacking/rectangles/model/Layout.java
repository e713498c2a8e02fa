package org.intcone.binpacking.rectangles.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sheets that are all cut in one way. */
public record Layout(List<Block> blocks, BigInteger count) {
  /** Returns the mirror image in the diagonal. */
  public Layout transposed() {
    return new Layout(blocks.stream().map(Block::transposed).toList(), count);
  }

  /** Returns the copies on one of the sheets, by shape. */
  public Map<Integer, BigInteger> contents() {
    Map<Integer, BigInteger> contents = new TreeMap<>();
    blocks.forEach(block -> contents.merge(block.shape(), block.copies(), BigInteger::add));
    return contents;
  }
}

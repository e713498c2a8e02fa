package org.intcone.binpacking.classic;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Offers the first bin with enough room. It is a treap by index in which each node knows the most
 * room below it; a tree over a fixed array would not allow a group to split.
 */
final class FirstFitTree implements OpenBins {
  private static final class Node {
    final BinGroup group;
    final int priority;
    BigInteger most;
    @Nullable Node left;
    @Nullable Node right;

    Node(BinGroup group, int priority) {
      this.group = group;
      this.priority = priority;
      this.most = group.room;
    }

    Node link(@Nullable Node newLeft, @Nullable Node newRight) {
      left = newLeft;
      right = newRight;
      most = newLeft == null ? group.room : group.room.max(newLeft.most);
      most = newRight == null ? most : most.max(newRight.most);
      return this;
    }
  }

  private final SplittableRandom priorities = new SplittableRandom(1);
  private @Nullable Node root;
  private @Nullable BinGroup taken;

  @Override
  public @Nullable BinGroup take(BigInteger size) {
    if (root == null || root.most.compareTo(size) < 0) {
      return null;
    }
    root = removeFirstFit(root, size);
    return taken;
  }

  private @Nullable Node removeFirstFit(Node node, BigInteger size) {
    if (node.left != null && node.left.most.compareTo(size) >= 0) {
      return node.link(removeFirstFit(node.left, size), node.right);
    }
    if (node.right != null && node.group.room.compareTo(size) < 0) {
      return node.link(node.left, removeFirstFit(node.right, size));
    }
    taken = node.group;
    return join(node.left, node.right);
  }

  private static @Nullable Node join(@Nullable Node low, @Nullable Node high) {
    if (low == null || high == null) {
      return low == null ? high : low;
    }
    return low.priority > high.priority
        ? low.link(low.left, join(low.right, high))
        : high.link(join(low, high.left), high.right);
  }

  @Override
  public void put(BinGroup group) {
    root = insert(root, new Node(group, priorities.nextInt()));
  }

  private static Node insert(@Nullable Node node, Node fresh) {
    if (node == null) {
      return fresh;
    }
    if (fresh.group.first.compareTo(node.group.first) < 0) {
      Node child = insert(node.left, fresh);
      return child.priority > node.priority
          ? child.link(child.left, node.link(child.right, node.right))
          : node.link(child, node.right);
    }
    Node child = insert(node.right, fresh);
    return child.priority > node.priority
        ? child.link(node.link(node.left, child.left), child.right)
        : node.link(node.left, child);
  }
}

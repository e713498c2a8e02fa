package org.intcone.binpacking.rectangles;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.intcone.binpacking.rectangles.model.Order;
import org.intcone.binpacking.rectangles.model.Plan;
import org.intcone.internal.Budget;
import org.intcone.solve.Limits;
import org.intcone.solve.Result;

/**
 * A small order, with its optimum by brute force. The problem may have huge sides a * M + d with d
 * from -1 to 1; for all large M the same sets fit, so the brute force takes a small one.
 */
public final class SmallCase {
  private static final long SMALL_FACTOR = 32;
  private static final int[] EXPONENTS = {20, 29, 31, 51, 53, 61, 63, 130};

  private final Random random;
  private final boolean rotate;
  private final BigInteger factor;
  private final long width;
  private final long height;
  private final List<long[]> copies = new ArrayList<>();
  private final RectanglePacking problem;
  private final Boolean[] fits;

  private SmallCase(long seed, int mostCopies, boolean oneSheet) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    rotate = random.nextBoolean();
    boolean huge = random.nextInt(4) == 0;
    factor = huge ? ONE.shiftLeft(EXPONENTS[random.nextInt(EXPONENTS.length)]) : ONE;
    int across = 2 + random.nextInt(huge ? 5 : 8);
    int up = 2 + random.nextInt(huge ? 5 : 8);
    width = jitter(across);
    height = jitter(up);
    RectanglePacking.Builder builder = RectanglePacking.onSheets(real(width), real(height));
    int wanted = huge ? Math.min(5, mostCopies) : mostCopies - random.nextInt(3);
    long room = oneSheet ? width * height : Long.MAX_VALUE;
    for (int tries = 0; tries < 40 && copies.size() < wanted; tries++) {
      long w = Math.min(width, jitter(side(across)));
      long h = Math.min(height, jitter(side(up)));
      long[] piece = rotate && random.nextBoolean() ? new long[] {h, w} : new long[] {w, h};
      int count = Math.min(wanted - copies.size(), random.nextInt(4) == 0 ? random.nextInt(5) : 1);
      if (w * h * count <= room) {
        room -= w * h * count;
        copies.addAll(Collections.nCopies(count, piece));
        builder.add(real(piece[0]), real(piece[1]), BigInteger.valueOf(count));
      }
    }
    copies.sort(Comparator.comparingLong(piece -> -piece[0] * piece[1]));
    problem = (rotate ? builder.withRotation() : builder).build();
    fits = new Boolean[1 << copies.size()];
  }

  /** Returns an order for a few sheets. */
  public static SmallCase of(long seed) {
    return new SmallCase(seed, 7, false);
  }

  /** Returns an order whose area nearly fills one sheet. */
  public static SmallCase tight(long seed) {
    return new SmallCase(seed, 7, true);
  }

  private int side(int most) {
    return 1 + random.nextInt(random.nextBoolean() ? most : (2 * most + 2) / 3);
  }

  private long jitter(long side) {
    return factor.equals(ONE) ? side : side * SMALL_FACTOR + random.nextInt(3) - 1;
  }

  private BigInteger real(long side) {
    long whole = factor.equals(ONE) ? side : (side + 1) / SMALL_FACTOR;
    long rest = factor.equals(ONE) ? 0 : side - whole * SMALL_FACTOR;
    return factor.multiply(BigInteger.valueOf(whole)).add(BigInteger.valueOf(rest));
  }

  public RectanglePacking problem() {
    return problem;
  }

  /** Runs a method of the machinery on the problem. */
  public Result<SheetPlan> run(BiFunction<Order, Budget, Result<Plan>> method) {
    return Scaling.solve(problem, Limits.none(), method);
  }

  public boolean fitsOneSheet() {
    return fits(fits.length - 1);
  }

  public BigInteger optimum() {
    int[] sheets = new int[fits.length];
    for (int set = 1; set < sheets.length; set++) {
      sheets[set] = Integer.MAX_VALUE;
      for (int part = set; part > 0; part = (part - 1) & set) {
        if ((part & set & -set) != 0 && sheets[set ^ part] + 1 < sheets[set] && fits(part)) {
          sheets[set] = sheets[set ^ part] + 1;
        }
      }
    }
    return BigInteger.valueOf(sheets[sheets.length - 1]);
  }

  private boolean fits(int set) {
    if (fits[set] == null) {
      List<long[]> pieces =
          IntStream.range(0, copies.size())
              .filter(i -> (set >> i & 1) != 0)
              .mapToObj(copies::get)
              .toList();
      fits[set] =
          set == 0
              || (pieces.stream().mapToLong(p -> p[0] * p[1]).sum() <= width * height
                  && fits(set ^ Integer.highestOneBit(set))
                  && place(
                      pieces,
                      sums(pieces, 0, width),
                      sums(pieces, 1, height),
                      new long[pieces.size()][],
                      0));
    }
    return fits[set];
  }

  /** In a layout that is pushed left and down, every coordinate is a sum of sides. */
  private long[] sums(List<long[]> pieces, int axis, long limit) {
    TreeSet<Long> sums = new TreeSet<>(List.of(0L));
    for (long[] piece : pieces) {
      for (long sum : List.copyOf(sums.headSet(limit))) {
        sums.add(sum + piece[axis]);
        sums.add(sum + piece[rotate ? 1 - axis : axis]);
      }
    }
    return sums.headSet(limit).stream().mapToLong(Long::longValue).toArray();
  }

  private boolean place(List<long[]> pieces, long[] xs, long[] ys, long[][] boxes, int next) {
    if (next == pieces.size()) {
      return true;
    }
    long[] piece = pieces.get(next);
    boolean twin = next > 0 && Arrays.equals(piece, pieces.get(next - 1));
    boolean twinFollows = next + 1 < pieces.size() && Arrays.equals(piece, pieces.get(next + 1));
    for (int turn = 0; turn < (rotate && piece[0] != piece[1] ? 2 : 1); turn++) {
      for (long x : xs) {
        for (long y : ys) {
          long[] box = {x, y, x + piece[turn], y + piece[1 - turn]};
          boolean mirrored =
              next == 0 && !twinFollows && (x + box[2] > width || y + box[3] > height);
          if (box[2] > width || box[3] > height || mirrored || (twin && x < boxes[next - 1][0])) {
            break;
          }
          boxes[next] = box;
          if (isFree(boxes, next) && place(pieces, xs, ys, boxes, next + 1)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isFree(long[][] boxes, int last) {
    long[] a = boxes[last];
    for (int i = 0; i < last; i++) {
      long[] b = boxes[i];
      if (a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return problem.width()
        + " x "
        + problem.height()
        + (rotate ? " turning " : " ")
        + problem.pieces();
  }
}

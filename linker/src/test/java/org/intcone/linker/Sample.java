package org.intcone.linker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Uses every form of lambda and of record component, and lists what comes of them. */
public final class Sample implements LongFunction<List<Object>> {
  private record All(
      boolean z, byte b, short s, char c, int i, long j, float f, double d, String text) {}

  private record None() {}

  private interface Doubling {
    long base();

    @SuppressWarnings("UnnecessaryLambda")
    default Supplier<Long> twice() {
      return () -> 2 * base();
    }
  }

  private final class Inner {
    private Supplier<Long> total(double more) {
      return () -> total + (long) more;
    }
  }

  private long total;

  @Override
  public List<Object> apply(long n) {
    List<Object> seen = new ArrayList<>();
    lambdas(n, (int) n, seen);
    references(n, (int) n, seen);
    records(n, seen);
    return seen;
  }

  private long add(long more) {
    total += more;
    return total;
  }

  private void lambdas(long wide, int narrow, List<Object> seen) {
    double third = wide / 3.0;
    BiFunction<Long, String, String> capturing = (a, b) -> wide + b + third + a + narrow + add(a);
    seen.add(capturing.apply(7L, "|"));
    Doubling doubling = () -> wide;
    seen.add(doubling.twice().get());
    seen.add(new Inner().total(third).get());
    Supplier<Supplier<String>> nested = () -> () -> "constant";
    seen.add(nested.get().equals(nested.get()));
  }

  private void references(long wide, int narrow, List<Object> seen) {
    LongConsumer dropsResult = this::add;
    dropsResult.accept(wide);
    Function<Integer, Long> unboxesAndWidens = this::add;
    seen.add(unboxesAndWidens.apply(narrow));
    Function<Character, Long> widensLetter = this::add;
    seen.add(widensLetter.apply((char) narrow));
    IntToDoubleFunction widensBoth = this::add;
    seen.add(widensBoth.applyAsDouble(narrow));
    ToLongFunction<List<Integer>> widensSize = List::size;
    seen.add(widensSize.applyAsLong(List.of(1, 2)));
    ToDoubleFunction<Supplier<Integer>> unboxesGeneric = Supplier::get;
    seen.add(unboxesGeneric.applyAsDouble(() -> narrow));
    ToIntFunction<BigInteger> unbound = BigInteger::bitLength;
    seen.add(unbound.applyAsInt(BigInteger.valueOf(wide)));
    Function<String, BigInteger> constructs = BigInteger::new;
    seen.add(constructs.apply("" + wide));
    IntFunction<long[]> array = long[]::new;
    seen.add(Arrays.toString(array.apply(2)));
    LongConsumer boxes = seen::add;
    boxes.accept(wide);
    Consumer<Object> bound = seen::add;
    bound.accept(null);
  }

  /** Each record differs from the first in one component. */
  private static void records(long n, List<Object> seen) {
    List<Object> all = new ArrayList<>(Arrays.asList(new None(), new None(), null));
    for (int k = -2; k < 9; k++) {
      all.add(
          new All(
              k == 0,
              (byte) (k == 1 ? 1 : n),
              (short) (k == 2 ? 1 : n),
              (char) (k == 3 ? 1 : n),
              (int) (k == 4 ? 1 : n),
              k == 5 ? 1 : n,
              k == 6 ? 0f : -0f,
              k == 7 ? 1 : Double.NaN,
              k == 8 ? null : "" + n));
    }
    for (Object one : all) {
      if (one != null) {
        seen.add(one.hashCode());
        all.forEach(other -> seen.add(one.equals(other)));
      }
    }
  }
}

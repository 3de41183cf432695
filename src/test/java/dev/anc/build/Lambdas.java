package dev.anc.build;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The results of lambdas and method references of each kind. */
@SuppressWarnings("UnnecessaryLambda") // Lambdas are what it is for.
public final class Lambdas implements Supplier<List<Object>> {
  private interface Greeter {
    default Supplier<String> greeting() {
      return () -> "hello " + name();
    }

    String name();
  }

  private static final class Inner {
    private final String text;

    private Inner(String text) {
      this.text = text;
    }

    private Supplier<String> doubled() {
      return () -> text + text;
    }
  }

  private final List<Object> results = new ArrayList<>();

  @Override
  public List<Object> get() {
    long wide = results.size() + (1L << 40);
    double half = results.size() + 0.5;
    results.add(Optional.of("captures").map(word -> word + wide + half + results.size()).get());
    results.add(
        Optional.of("private").map(Inner::new).map(Inner::doubled).map(Supplier::get).get());
    results.add(greeting(() -> "interface"));
    results.add(Optional.of("boxes").map(String::length).get());
    results.add(Optional.of(-7).map(Math::abs).get());
    results.add(Optional.of(3).map(Long::toBinaryString).get());
    results.add(Optional.of('a').map(Integer::toHexString).get());
    results.add(IntStream.of(4).mapToObj(Optional::of).findFirst().get());
    results.add(call("widens"::length));
    results.add(unbox(Optional::get));
    results.add(widen(String::length));
    results.add(array(String[]::new));
    discard(results::add);
    results.add(
        Optional.of("kept").map((Function<String, String> & Serializable) String::strip).get());
    results.add(castsItsArgument(String::length));
    return results;
  }

  private static String greeting(Greeter greeter) {
    return greeter.greeting().get();
  }

  private static long call(LongSupplier supplier) {
    return supplier.getAsLong();
  }

  private static int unbox(ToIntFunction<Optional<Integer>> function) {
    return function.applyAsInt(Optional.of(6));
  }

  private static double widen(ToDoubleFunction<String> function) {
    return function.applyAsDouble("abc");
  }

  private static int array(IntFunction<String[]> maker) {
    return maker.apply(5).length;
  }

  private static void discard(Consumer<String> consumer) {
    consumer.accept("discarded");
  }

  @SuppressWarnings("unchecked")
  private static boolean castsItsArgument(Function<String, Integer> function) {
    try {
      return ((Function<Object, Integer>) (Function<?, ?>) function).apply(1) < 0;
    } catch (ClassCastException expected) {
      return true;
    }
  }
}

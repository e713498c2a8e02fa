package org.intcone.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.math3.fraction.BigFraction;

/** Turns the load of a machine into runs, in a time that does not depend on the counts. */
final class Dispatcher {
  /** Work that is still to be done on one job. */
  private record Work(String job, Timing timing, BigFraction left) {}

  private static final Comparator<Work> BY_RELEASE =
      Comparator.comparing(work -> work.timing().release());
  private static final Comparator<Work> BY_DEADLINE =
      Comparator.<Work, Boolean>comparing(work -> work.timing().deadline().isEmpty())
          .thenComparing(work -> work.timing().deadline().orElse(BigFraction.ZERO))
          .thenComparing(BY_RELEASE)
          .thenComparing(Work::job);

  private final List<Run> runs = new ArrayList<>();
  private BigFraction clock = BigFraction.ZERO;

  private Dispatcher() {}

  static List<Run> runs(Scheduling problem, String machine, Load load) {
    List<Work> works = new ArrayList<>();
    for (Load.Batch batch : load.batches()) {
      Job job = problem.jobs().get(batch.job());
      Timing timing = job.timing(machine).orElseThrow();
      works.add(new Work(job.name(), timing, timing.time().multiply(batch.count())));
    }
    Dispatcher dispatcher = new Dispatcher();
    if (problem.isPreemptive()) {
      dispatcher.earliestDeadlineFirst(works);
    } else {
      works.forEach(work -> dispatcher.run(work, work.left()));
    }
    return dispatcher.runs;
  }

  /** Meets all deadlines if any order does, and never idles with work in hand, so ends soonest. */
  private void earliestDeadlineFirst(List<Work> works) {
    PriorityQueue<Work> ready = new PriorityQueue<>(BY_DEADLINE);
    for (Work next : works.stream().sorted(BY_RELEASE).toList()) {
      BigFraction release = next.timing().release();
      while (!ready.isEmpty() && clock.compareTo(release) < 0) {
        Work work = ready.remove();
        BigFraction span = release.subtract(clock);
        if (span.compareTo(work.left()) < 0) {
          run(work, span);
          ready.add(new Work(work.job(), work.timing(), work.left().subtract(span)));
        } else {
          run(work, work.left());
        }
      }
      waitUntil(release);
      ready.add(next);
    }
    while (!ready.isEmpty()) {
      Work work = ready.remove();
      run(work, work.left());
    }
  }

  private void waitUntil(BigFraction time) {
    if (clock.compareTo(time) < 0) {
      clock = time;
    }
  }

  private void run(Work work, BigFraction length) {
    waitUntil(work.timing().release());
    BigFraction start = clock;
    int last = runs.size() - 1;
    if (last >= 0 && runs.get(last).job().equals(work.job())) {
      start = runs.remove(last).start();
    }
    clock = clock.add(length);
    runs.add(new Run(work.job(), start, clock));
  }
}

package dev.anc.probe;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All the processes of one probe, wherever they have moved.
 *
 * <p>They carry a mark: a unique, huge soft limit on resident memory. Linux does not enforce that
 * limit, and unlike a variable, a session or a parent it survives {@code env -i}, {@code setsid}
 * and a double fork. Without {@code /proc}, the family is the descendants that were seen.
 */
final class ProcessFamily {
  private static final AtomicLong MARKS =
      new AtomicLong(ThreadLocalRandom.current().nextLong(1L << 40, 1L << 46));

  /** Processes older than every probe, which need not be looked at again. */
  private static final Set<String> STRANGERS = ConcurrentHashMap.newKeySet();

  private static final int KILL_ROUNDS = 200;

  static {
    STRANGERS.addAll(ProcFs.pids());
  }

  private final long mark = MARKS.incrementAndGet();
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

  /** The limit, in KiB, that the probe's first process must set. */
  long mark() {
    return mark;
  }

  /** Notes a process and all that now descends from it. */
  void remember(Process leader) {
    ProcessHandle.of(leader.pid())
        .filter(first -> leader.isAlive())
        .ifPresent(
            first -> {
              descendants.add(first);
              first.descendants().forEach(descendants::add);
            });
  }

  /** The ids of the living members that carry the mark. */
  List<String> members() {
    Set<String> pids = ProcFs.pids();
    STRANGERS.retainAll(pids);
    return pids.stream()
        .filter(
            pid ->
                !STRANGERS.contains(pid)
                    && ProcFs.residentLimit(pid) == mark
                    && ProcFs.isAlive(pid))
        .toList();
  }

  /** Kills every member, again and again while they still multiply. */
  void kill() {
    killParentsFirst(descendants.stream());
    for (int round = 0; round < KILL_ROUNDS; round++) {
      List<String> left = members();
      if (left.isEmpty()) {
        return;
      }
      killParentsFirst(
          left.stream().flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream()));
      LockSupport.parkNanos(Math.min(round, 10) * 1_000_000L);
    }
  }

  /** A parent that saw its child die would go on, and print or write what the probe never did. */
  private static void killParentsFirst(Stream<ProcessHandle> processes) {
    Set<ProcessHandle> all = processes.collect(Collectors.toSet());
    Map<Optional<ProcessHandle>, List<ProcessHandle>> children =
        all.stream().collect(Collectors.groupingBy(each -> each.parent().filter(all::contains)));
    Queue<ProcessHandle> next =
        new ArrayDeque<>(children.getOrDefault(Optional.empty(), List.of()));
    while (!next.isEmpty()) {
      ProcessHandle parent = next.remove();
      parent.destroyForcibly();
      next.addAll(children.getOrDefault(Optional.of(parent), List.of()));
    }
  }
}

package org.pitchbench.engine.internal.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * A process and all that it has started. A child whose parent has ended is no longer a descendant, so on Linux the
 * members are also known by a mark that they inherit in their environment.
 */
public final class ProcessTree {
    private static final String MARK_VARIABLE = "PITCHBENCH_PROCESS";
    private static final int MOST_SWEEPS = 50;

    private final String mark = Long.toHexString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE);

    /** No process that was there before can be a member, so these are never looked at. */
    private final Set<String> earlierIds = Set.copyOf(processIds());

    private final Set<ProcessHandle> remembered = new LinkedHashSet<>();
    private final Process root;

    public ProcessTree(ProcessBuilder call) throws IOException {
        // A pitchbench that started this one must still know its own mark.
        call.environment().merge(MARK_VARIABLE, mark, (outer, ours) -> outer + " " + ours);
        root = call.start();
    }

    public Process root() {
        return root;
    }

    /** Notes the descendants while they still are that. */
    public synchronized void remember() {
        if (root.isAlive()) {
            root.descendants().forEach(remembered::add);
        }
    }

    public synchronized void kill() {
        remember();
        // Through the handle, since Process would also close pipes that another thread may be blocked on.
        root.toHandle().destroyForcibly();
        remembered.forEach(ProcessHandle::destroyForcibly);
        remembered.clear();
        // A member may start another between being found and being killed.
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            List<ProcessHandle> members = marked();
            if (members.isEmpty()) {
                return;
            }
            members.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** User and system time so far, on all threads of all members; NaN if the system does not tell. */
    public double cpuMs() {
        Stream<ProcessHandle> members = Stream.concat(root.descendants(), marked().stream())
                .filter(member -> member.pid() != root.pid())
                .distinct();
        return CpuClock.totalMs(root.toHandle())
                + members.mapToDouble(CpuClock::totalMs)
                        .filter(Double::isFinite)
                        .sum();
    }

    private List<ProcessHandle> marked() {
        return processIds().stream()
                .filter(id -> !earlierIds.contains(id) && hasMark(id))
                .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
                .toList();
    }

    private boolean hasMark(String id) {
        try {
            return new String(Files.readAllBytes(Path.of("/proc", id, "environ")), ISO_8859_1).contains(mark);
        } catch (IOException e) {
            // It has ended, or is another user's.
            return false;
        }
    }

    private static List<String> processIds() {
        String[] names = new File("/proc").list((folder, name) -> name.chars().allMatch(Character::isDigit));
        return names == null ? List.of() : Arrays.asList(names);
    }
}

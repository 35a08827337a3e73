package org.pitchbench.reports.shared.data;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How a run was made: what it takes to repeat it.
 *
 * @param started an ISO 8601 instant
 * @param command the call, ready to paste into a shell
 * @param parameters whatever else shaped the result, such as each variant's values and each corpus's range
 * @param digests of each plugin, Python file and test set
 */
public record Origin(
        String started,
        String commit,
        String jdk,
        String processor,
        String kernel,
        String command,
        Map<String, Long> seeds,
        Map<String, String> parameters,
        Map<String, String> digests) {
    /** Words quoted so that a POSIX shell reads each as it is. */
    public static String forShell(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[A-Za-z0-9_.,:/=+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** With what is known only once the trackers have run. */
    public Origin after(String kernelUsed, Map<String, String> newDigests) {
        return new Origin(started, commit, jdk, processor, kernelUsed, command, seeds, parameters, newDigests);
    }
}

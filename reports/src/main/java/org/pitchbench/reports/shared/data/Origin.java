package org.pitchbench.reports.shared.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How a run was made: what it takes to repeat it.
 *
 * @param started an ISO 8601 instant
 * @param command the call, ready to paste into a shell
 * @param parameters whatever else shaped the result, such as each variant's values and each corpus's range
 */
public record Origin(
        String started,
        String commit,
        String jdk,
        String processor,
        String kernel,
        String command,
        Map<String, Long> seeds,
        Map<String, String> parameters) {
    public Origin {
        seeds = Collections.unmodifiableMap(new LinkedHashMap<>(seeds));
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }
}

package org.pitchbench.reference.shared.made;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a corpus's references were made, as its {@code corpus.properties} states it.
 *
 * @param method such as {@code consensus}
 * @param voters the trackers whose F0 went into the references
 */
public record Provenance(String method, List<String> voters) {
    public static final String EGG = "egg";
    public static final String CONSENSUS = "consensus";
    public static final String RESYNTHESIS = "resynthesis";

    /** The key of the condition that the audio was degraded with. */
    public static final String DEGRADED = "degraded";

    /** The key of a resynthesis's change of pitch, in semitones. */
    public static final String SHIFT = "reference.shift";

    private static final String METHOD = "reference";
    private static final String VOTERS = "reference.voters";
    private static final String FORMAT = "reference.format";

    /** Variants hold commas. */
    private static final String SEPARATOR = "; ";

    /** Empty for references that came from elsewhere. */
    public static Optional<Provenance> of(Map<String, String> properties) {
        String voters = properties.getOrDefault(VOTERS, "");
        return Optional.ofNullable(properties.get(METHOD))
                .map(method ->
                        new Provenance(method, voters.isBlank() ? List.of() : List.of(voters.split("\\s*;\\s*"))));
    }

    public Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put(METHOD, method);
        properties.put(FORMAT, "1");
        if (!voters.isEmpty()) {
            properties.put(VOTERS, String.join(SEPARATOR, voters));
        }
        return properties;
    }
}

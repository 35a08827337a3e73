package org.pitchbench.accuracy.shared.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.shared.score.Counts;

/**
 * One variant's counts on one recording.
 *
 * @param failed whether it gave no track, and so was scored as unvoiced throughout
 */
public record Scored(String recording, @Nullable String speaker, Counts counts, boolean failed)
        implements Serializable {}

package org.pitchbench.accuracy.internal.run;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.pitchbench.accuracy.internal.score.Counts;

/**
 * One variant's counts on one recording.
 *
 * @param failed whether it gave no track, and so was scored as unvoiced throughout
 */
public record Scored(String recording, @Nullable String speaker, Counts counts, boolean failed)
        implements Serializable {}

package org.pitchbench.reference;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a caller may say about a corpus on disk. Null leaves it to {@code corpus.properties}, or else the layout.
 *
 * @param speaker found in a recording's name; its first group, or the whole match, is the speaker
 */
public record CorpusOptions(
        @Nullable Integer channelFrom1, @Nullable Pattern speaker) {
    public static final CorpusOptions DEFAULT = new CorpusOptions(null, null);
}

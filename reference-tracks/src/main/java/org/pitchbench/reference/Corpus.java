package org.pitchbench.reference;

import java.util.List;
import org.pitchbench.engine.Settings;

/**
 * Recordings with their references.
 *
 * @param settings the defaults, with the corpus's own F0 range if it states one
 * @param problems a line for each file that is left out, such as a recording with no reference
 */
public record Corpus(String name, Settings settings, List<CorpusEntry> entries, List<String> problems) {
    public Corpus {
        entries = List.copyOf(entries);
        problems = List.copyOf(problems);
    }

    public Corpus(String name, Settings settings, List<CorpusEntry> entries) {
        this(name, settings, entries, List.of());
    }

    /** The same recordings, to be tracked with another range or hop. */
    public Corpus withSettings(Settings newSettings) {
        return new Corpus(name, newSettings, entries, problems);
    }
}

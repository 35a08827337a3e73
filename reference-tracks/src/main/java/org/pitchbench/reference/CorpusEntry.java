package org.pitchbench.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.track.ReferenceChecks;

/**
 * One recording and the truth about it. Immutable. Audio and references are read or generated on each call and not
 * kept, so a corpus of any size takes little memory; a bad file raises {@link InputException} then.
 */
public final class CorpusEntry {
    /** Trackers lose a window at each end, and labellers often stop a little early. */
    private static final double LENGTH_SLACK_SECONDS = 0.25;

    private static final double LENGTH_SLACK_SHARE = 0.02;

    private final String name;
    private final String label;
    private final Supplier<Audio> audio;
    private final @Nullable Supplier<Track> reference;
    private final @Nullable Supplier<double[]> closures;
    private final @Nullable Function<Consumer<String>, List<Note>> notes;
    private final @Nullable String speaker;
    private final @Nullable Path audioPath;
    private final Map<String, String> provenance;

    /** @param label what messages call it */
    CorpusEntry(
            String name,
            String label,
            Supplier<Audio> audio,
            @Nullable Supplier<Track> reference,
            @Nullable Supplier<double[]> closures,
            @Nullable Function<Consumer<String>, List<Note>> notes,
            @Nullable String speaker,
            @Nullable Path audioPath,
            Map<String, String> provenance) {
        this.name = name;
        this.label = label;
        this.audio = audio;
        this.reference = reference;
        this.closures = closures;
        this.notes = notes;
        this.speaker = speaker;
        this.audioPath = audioPath;
        this.provenance = provenance;
    }

    public static CorpusEntry of(String name, Supplier<Audio> audio, Supplier<Track> reference) {
        return new CorpusEntry(name, name, audio, reference, null, null, null, null, Map.of());
    }

    public CorpusEntry withClosures(Supplier<double[]> timesSeconds) {
        return new CorpusEntry(name, label, audio, reference, timesSeconds, notes, speaker, audioPath, provenance);
    }

    /** With note labels, by which a comparison ranks trackers too. */
    public CorpusEntry withNotes(Supplier<List<Note>> labels) {
        return new CorpusEntry(
                name, label, audio, reference, closures, warnings -> labels.get(), speaker, audioPath, provenance);
    }

    public CorpusEntry withSpeaker(String newSpeaker) {
        return new CorpusEntry(name, label, audio, reference, closures, notes, newSpeaker, audioPath, provenance);
    }

    /** Unique in its corpus: the path under the corpus with no extension, and {@code /} between folders. */
    public String name() {
        return name;
    }

    public Audio audio() {
        return audio.get();
    }

    /** False where a recording has closure instants or notes alone. */
    public boolean hasReference() {
        return reference != null;
    }

    public Track reference() {
        if (reference == null) {
            throw new InputException(label, "has no F0 reference", "Add " + name + ".f0.csv");
        }
        return reference.get();
    }

    /** Glottal closure instants in seconds. */
    public Optional<double[]> closures() {
        return Optional.ofNullable(closures).map(Supplier::get);
    }

    /** Whether it has note labels. */
    public boolean hasNotes() {
        return notes != null;
    }

    /** Its note labels. {@code warnings} is told what was assumed of a table with no header. */
    public Optional<List<Note>> notes(Consumer<String> warnings) {
        return Optional.ofNullable(notes).map(labels -> labels.apply(warnings));
    }

    public Optional<String> speaker() {
        return Optional.ofNullable(speaker);
    }

    /** The file that gives another program the same audio; empty if that is generated, one channel, or raw. */
    public Optional<Path> audioPath() {
        return Optional.ofNullable(audioPath);
    }

    /**
     * How the recording and its reference were made: the keys of {@code corpus.properties} that are {@code reference}
     * or {@code degraded}, or start with one of those and a dot. Empty for an ordinary corpus.
     */
    public Map<String, String> provenance() {
        return provenance;
    }

    /** The audio's own warnings, and one if the two lengths disagree. Pass what this entry gave. */
    public List<String> warnings(Audio opened, Track truth) {
        List<String> warnings = new ArrayList<>(opened.warnings());
        double audioSeconds = opened.durationSeconds();
        double truthSeconds = seconds(truth);
        if (Math.abs(audioSeconds - truthSeconds) > Math.max(LENGTH_SLACK_SECONDS, LENGTH_SLACK_SHARE * audioSeconds)) {
            warnings.add(label + ": lasts " + Decimals.fixed(audioSeconds, 2) + " s, but its reference lasts "
                    + Decimals.fixed(truthSeconds, 2) + " s. Check that they belong together, and the unit of time.");
        }
        return warnings;
    }

    /** The same, and one if the reference lies outside the range, or is a file with no F0 in it. */
    public List<String> warnings(Audio opened, Track truth, Settings settings) {
        List<String> warnings = warnings(opened, truth);
        ReferenceChecks.outOfRange(label, truth, settings).ifPresent(warnings::add);
        // A generated entry, whose label is its name, has no pitch on purpose.
        if (!label.equals(name)) {
            ReferenceChecks.unvoiced(label, truth).ifPresent(warnings::add);
        }
        return warnings;
    }

    /**
     * Why this is not scored, if it cannot hold one period of the lowest F0. A short file with a long reference is
     * damaged instead, and gets one of the {@link #warnings}.
     */
    public Optional<String> tooShort(Track truth, double minHz) {
        return seconds(truth) * minHz < 1 && audio().durationSeconds() * minHz < 1
                ? Optional.of(label + ": is shorter than one period of " + Decimals.shortest(minHz)
                        + " Hz, the lowest F0, so it is not scored.")
                : Optional.empty();
    }

    private static double seconds(Track truth) {
        return truth.size() == 0 ? 0 : truth.timeSeconds(truth.size() - 1);
    }

    @Override
    public String toString() {
        return name;
    }
}

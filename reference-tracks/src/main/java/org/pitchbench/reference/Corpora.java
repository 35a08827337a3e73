package org.pitchbench.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.reference.shared.corpus.CorpusProperties;
import org.pitchbench.reference.shared.corpus.FolderListing;
import org.pitchbench.reference.shared.corpus.Pairing;
import org.pitchbench.reference.shared.corpus.Pairing.Pair;
import org.pitchbench.reference.shared.track.MarkFiles;
import org.pitchbench.reference.shared.track.ReadOptions;
import org.pitchbench.reference.shared.track.TrackFiles;

/** Finds the corpora in folders, in our own layout or as the public ones unpack. No recording is read yet. */
public final class Corpora {
    private static final int MIR_1K_VOICE_CHANNEL = 2;

    /** Folders of PTDB-TUG and FDA, which are parts of one corpus and not corpora. */
    private static final Set<String> SPEAKER_FOLDERS = Set.of("FEMALE", "MALE", "rl", "sb");

    private Corpora() {}

    public static Corpus open(Path folder) {
        return open(folder, CorpusOptions.DEFAULT);
    }

    /**
     * A folder, with its subfolders, as one corpus.
     *
     * @throws InputException if no recording in it has a reference
     */
    public static Corpus open(Path folder, CorpusOptions options) {
        return requireEntries(folder, corpus(FolderListing.of(folder), options));
    }

    public static List<Corpus> openAll(Path folder) {
        return openAll(folder, CorpusOptions.DEFAULT);
    }

    /**
     * Each corpus in a folder of corpora, by name; or the folder alone, if it is itself one. What belongs to no corpus
     * is among the first one's problems.
     */
    public static List<Corpus> openAll(Path folder, CorpusOptions options) {
        FolderListing listing = FolderListing.of(folder);
        Corpus whole = requireEntries(folder, corpus(listing, options));
        if (new CorpusProperties(listing).exists()
                || whole.entries().stream().map(Corpora::topFolder).anyMatch(Corpora::isPartOfCorpus)) {
            return List.of(whole);
        }
        List<String> names = whole.entries().stream()
                .map(Corpora::topFolder)
                .distinct()
                .sorted()
                .toList();
        List<Corpus> corpora = new ArrayList<>();
        names.forEach(name -> corpora.add(open(folder.resolve(name), options)));
        List<Path> strays = listing.files().stream()
                .filter(file ->
                        !names.contains(folder.relativize(file).getName(0).toString()))
                .toList();
        Corpus first = corpora.get(0);
        List<String> problems = new ArrayList<>(first.problems());
        problems.addAll(new Pairing(new FolderListing(folder, strays, listing.problems())).problems());
        corpora.set(
                0,
                new Corpus(
                        first.name(),
                        first.settings(),
                        first.entries(),
                        problems.stream().distinct().toList()));
        return List.copyOf(corpora);
    }

    private static String topFolder(CorpusEntry entry) {
        return entry.name().substring(0, Math.max(0, entry.name().indexOf('/')));
    }

    private static boolean isPartOfCorpus(String folder) {
        return folder.isEmpty() || Pairing.isKindFolder(folder) || SPEAKER_FOLDERS.contains(folder);
    }

    private static Corpus requireEntries(Path folder, Corpus corpus) {
        if (corpus.entries().isEmpty()) {
            String unmatched = corpus.problems().isEmpty() ? "" : ", only files with no partner";
            throw new InputException(
                    folder,
                    "has no recording with a reference" + unmatched,
                    "Put name.f0.csv beside each name.wav, or make references with 'pitchbench reference'");
        }
        return corpus;
    }

    private static Corpus corpus(FolderListing listing, CorpusOptions options) {
        Path folder = listing.folder();
        CorpusProperties stated = new CorpusProperties(listing);
        Integer channel = options.channelFrom1() != null ? options.channelFrom1() : stated.channelFrom1();
        Pattern speaker = options.speaker() != null ? options.speaker() : stated.speaker();
        Map<String, String> provenance = stated.provenance();
        Pairing pairing = new Pairing(listing);
        List<String> problems = new ArrayList<>(stated.problems());
        problems.addAll(pairing.problems());
        for (Path file : listing.files()) {
            if (listing.nameOf(file).endsWith("/" + CorpusProperties.FILE_NAME)) {
                problems.add(file + ": is ignored, as all of " + folder + " is one corpus. Name its folder instead.");
            }
        }
        Path name = folder.toAbsolutePath().normalize().getFileName();
        return new Corpus(
                name == null ? "corpus" : name.toString(),
                stated.settings(),
                pairing.pairs().stream()
                        .map(pair -> entry(pair, channel, speaker, provenance))
                        .toList(),
                problems);
    }

    private static CorpusEntry entry(
            Pair pair, @Nullable Integer channel, @Nullable Pattern speaker, Map<String, String> provenance) {
        Path file = pair.audio();
        Path f0 = pair.f0();
        Path closures = pair.closures();
        boolean isMir1k = f0 != null && f0.toString().endsWith(".pv");
        Supplier<Audio> audio =
                () -> channel != null ? Audio.open(file, channel) : isMir1k ? mir1kVoice(file) : Audio.open(file);
        ReadOptions reading = ReadOptions.DEFAULT.withDurationSeconds(() -> lastSampleSeconds(audio.get()));
        return new CorpusEntry(
                pair.name(),
                file.toString(),
                audio,
                f0 == null ? null : () -> TrackFiles.read(f0, reading),
                closures == null ? null : () -> MarkFiles.read(closures),
                Speakers.of(pair, speaker),
                channel != null || isMir1k || AudioInputs.isHeaderless(file) ? null : file,
                provenance);
    }

    private static Audio mir1kVoice(Path file) {
        try {
            return Audio.open(file, MIR_1K_VOICE_CHANNEL);
        } catch (InputException e) {
            // A copy that has the voice alone is mono. Any other failure comes up again.
            return Audio.open(file);
        }
    }

    private static double lastSampleSeconds(Audio audio) {
        return (audio.sampleCount() - 1.0) / audio.sampleRateHz();
    }
}

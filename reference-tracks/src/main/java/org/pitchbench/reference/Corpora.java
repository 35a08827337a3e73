package org.pitchbench.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pitchbench.InputException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.reference.internal.corpus.OwnTracks;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.corpus.CorpusProperties;
import org.pitchbench.reference.shared.corpus.Pairing;
import org.pitchbench.reference.shared.corpus.Pairing.Pair;
import org.pitchbench.reference.shared.corpus.PublicCorpus;
import org.pitchbench.reference.shared.corpus.RecordingSetup;
import org.pitchbench.reference.shared.track.MarkFiles;
import org.pitchbench.reference.shared.track.ReferenceChecks;
import org.pitchbench.reference.shared.track.TrackFiles;

/** Finds the corpora in folders, in our own layout or as the public ones unpack. No recording is read yet. */
public final class Corpora {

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
        FolderListing listing = FolderListing.of(folder);
        return corpus(listing, paired(listing), options);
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
        OwnTracks pairing = paired(listing);
        if (new CorpusProperties(listing).exists() || Pairing.isOneCorpus(pairing.pairs())) {
            return List.of(corpus(listing, pairing, options));
        }
        List<String> names = pairing.pairs().stream()
                .map(pair -> Pairing.topFolder(pair.name()))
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
        problems.addAll(new OwnTracks(new FolderListing(folder, strays, listing.problems())).problems());
        corpora.set(
                0,
                new Corpus(
                        first.name(),
                        first.settings(),
                        first.entries(),
                        problems.stream().distinct().toList()));
        return List.copyOf(corpora);
    }

    private static OwnTracks paired(FolderListing listing) {
        OwnTracks pairing = new OwnTracks(listing);
        if (pairing.pairs().isEmpty()) {
            String only = pairing.leftAnyOut()
                    ? ", only estimates that pitchbench wrote"
                    : pairing.problems().isEmpty() ? "" : ", only files with no partner";
            throw new InputException(
                    listing.folder(),
                    "has no recording with a reference" + only,
                    "Put name.f0.csv beside each name.wav, or make references with 'pitchbench reference'");
        }
        return pairing;
    }

    private static Corpus corpus(FolderListing listing, OwnTracks pairing, CorpusOptions options) {
        Path folder = listing.folder();
        CorpusProperties stated = new CorpusProperties(listing);
        Integer channel = options.channelFrom1() != null ? options.channelFrom1() : stated.channelFrom1();
        Pattern speaker = options.speaker() != null ? options.speaker() : stated.speaker();
        Map<String, String> provenance = stated.provenance();
        Settings settings = stated.settings(PublicCorpus.settings(pairing.pairs()));
        List<String> problems = new ArrayList<>(pairing.problems());
        for (Path file : listing.files()) {
            if (listing.nameOf(file).endsWith("/" + CorpusProperties.FILE_NAME)) {
                problems.add(file + ": is ignored, as all of " + folder + " is one corpus. Name its folder instead.");
            }
        }
        Path name = folder.toAbsolutePath().normalize().getFileName();
        return new Corpus(
                name == null ? "corpus" : name.toString(),
                settings,
                pairing.pairs().stream()
                        .map(pair -> entry(pair, RecordingSetup.of(pair, settings, channel, speaker), provenance))
                        .toList(),
                problems);
    }

    private static CorpusEntry entry(Pair pair, RecordingSetup setup, Map<String, String> provenance) {
        Path file = pair.audio();
        // Only its content tells whether name.csv holds a track or notes.
        Path table = pair.f0();
        boolean tableOfNotes = table != null && !Pairing.isSurelyReference(table) && NoteFiles.holdsNotes(table);
        Path f0 = tableOfNotes ? null : table;
        Path named = pair.notes();
        Path notes = tableOfNotes && (named == null || NoteFiles.isMidi(named)) ? table : named;
        Path closures = pair.closures();
        Supplier<Audio> audio = () -> setup.open(file);
        ReadOptions reading = ReadOptions.DEFAULT.withDurationSeconds(() -> lastSampleSeconds(audio.get()));
        return new CorpusEntry(
                pair.name(),
                file.toString(),
                audio,
                f0 == null ? null : () -> ReferenceChecks.requireRows(f0, TrackFiles.read(f0, reading)),
                closures == null ? null : () -> MarkFiles.read(closures),
                notes == null ? null : warnings -> NoteFiles.read(notes, warnings),
                setup.speaker(),
                !setup.takesTheMix() || AudioInputs.isHeaderless(file) ? null : file,
                provenance);
    }

    private static double lastSampleSeconds(Audio audio) {
        return (audio.sampleCount() - 1.0) / audio.sampleRateHz();
    }
}

package org.pitchbench.reference.shared.corpus;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.shared.audio.AudioInputs;
import org.pitchbench.reference.shared.FolderListing;

/**
 * Finds each recording's references. Two files belong together when their paths are the same but for their endings, and
 * for folders that only say what kind of file they hold: that one rule covers our own layout and the public ones.
 */
public final class Pairing {
    /** One recording, with at least one of its three kinds of reference. */
    public record Pair(
            String name,
            Path audio,
            @Nullable Path f0,
            @Nullable Path closures,
            @Nullable Path notes) {}

    /** The lower-case endings that only an F0 track has, in order of preference. */
    private static final List<String> F0_ENDINGS = List.of(
            ".f0.csv",
            ".f0.tsv",
            ".f0.txt",
            ".f0.mirex",
            "_f0.csv",
            ".f0ref",
            ".pv",
            ".f0.corrected",
            ".fx",
            ".pitchtier",
            ".pitch",
            ".f0",
            ".f0.svl",
            ".f0.jams",
            ".f0.est",
            ".f0.lab",
            ".f0.json");

    /** Those of files that may hold a track or anything else. */
    private static final List<String> PLAIN_ENDINGS =
            List.of(".svl", ".jams", ".est", ".csv", ".tsv", ".txt", ".mirex");

    /** Sonic Annotator adds its plugin's names to a file's, as in {@code _vamp_pyin_pyin_smoothedpitchtrack}. */
    private static final Pattern TRACK_NAME =
            Pattern.compile("(?is)(.+?)(?:\\.f0|_vamp_[^/]*_(?:smoothedpitchtrack|f0|melody|frequency))?"
                    + "\\.(?:f0ref|pv|f0\\.corrected|fx|pitchtier|pitch|f0|svl|jams|est|csv|tsv|txt|mirex|lab|json)");

    private static final List<String> CLOSURE_ENDINGS = List.of(".gci.csv", ".pointprocess", ".pm");
    private static final List<String> NOTE_ENDINGS =
            List.of(".notes.csv", ".notes.tsv", ".notes.txt", "_notes.csv", ".notes");
    private static final List<String> MIDI_ENDINGS = List.of(".mid", ".midi");
    private static final Pattern NOTES_NAME = Pattern.compile(
            "(?is)(.+?)(?<![._]f0|\\.gci)(?:[._]notes|_vamp_[^/]*_notes)?\\.(?:csv|tsv|txt|lab|notes|midi?)");
    private static final Pattern KIND_FOLDER = Pattern.compile(
            "mic|wavfile|wavs?|audio(_stems)?|recordings|refs?|references?|annotations?(_stems)?|pitchlabel|f0|pitch"
                    + "|audio_mono-mic|audio_wav_22050_mono|annotations_csv_f0_manual");

    /** Folders of PTDB-TUG, FDA and TONAS, which are parts of one corpus and not corpora. */
    private static final Set<String> PART_FOLDERS =
            Set.of("FEMALE", "MALE", "rl", "sb", "Deblas", "Martinetes1", "Martinetes2");

    /**
     * Recordings that a public corpus leaves without a reference: PTDB-TUG's laryngograph signals, MIR-1K's whole songs
     * and spoken lyrics, most of Dagstuhl ChoirSet, and GuitarSet's pickups.
     */
    private static final Pattern UNLABELLED = Pattern.compile(
            "(?is)(.*/)?(lar|undividedwavfile|lyricswav|audio_wav_22050_mono|audio_hex-pickup_\\w+|audio_mono-pickup_mix)/.*");

    /** GuitarSet's strummed takes, which have no single pitch. */
    private static final Pattern CHORDS =
            Pattern.compile("(?s)(.*/)?(annotation/[^/]*_comp\\.jams|audio_mono-mic/[^/]*_comp_mic\\.wav)");

    private final FolderListing listing;
    private final Map<String, List<Path>> othersByKey = new HashMap<>();
    private final Set<Path> claimed = new HashSet<>();
    private final Set<String> usedKinds = new HashSet<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    /** Goes by names alone, and never touches the disk. */
    public Pairing(FolderListing listing) {
        this.listing = listing;
        problems.addAll(listing.problems());
        List<Path> recordings = new ArrayList<>();
        for (Path file : listing.files()) {
            if (CHORDS.matcher(listing.nameOf(file)).matches()) {
                claimed.add(file);
            } else if (AudioInputs.isNamedAsAudio(file)) {
                recordings.add(file);
            } else {
                othersByKey
                        .computeIfAbsent(key(listing.nameOf(file)), key -> new ArrayList<>())
                        .add(file);
            }
        }
        // Where a recording is there twice, its lossless copy is the one to score.
        Map<Path, Path> paired = new HashMap<>();
        recordings.stream().filter(Pairing::isLossless).forEach(recording -> pair(recording, paired));
        recordings.stream().filter(file -> !isLossless(file)).forEach(recording -> pair(recording, paired));
        pairs.sort(Comparator.comparing(Pair::name));
        listing.files().stream()
                .filter(this::isStrayReference)
                .forEach(file -> problems.add(file + ": has no recording, so it is left out."));
    }

    public List<Pair> pairs() {
        return pairs;
    }

    public List<String> problems() {
        return problems;
    }

    /** The name of a track file's recording, or empty if the name is no track's. */
    public static Optional<String> recordingOf(String trackName) {
        Matcher name = TRACK_NAME.matcher(trackName);
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }

    /** The same for a file of notes. */
    public static Optional<String> recordingOfNotes(String fileName) {
        Matcher name = NOTES_NAME.matcher(fileName);
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }

    /** What a recording shares with its references, wherever they lie. */
    static String recordingKey(Path recording) {
        return FolderListing.stem(key(absoluteName(recording)));
    }

    /** The {@link #recordingKey} of each recording that a corpus could pair a file with. */
    static Stream<String> recordingKeysOf(Path reference) {
        String key = key(absoluteName(reference));
        return Stream.of(F0_ENDINGS, PLAIN_ENDINGS, CLOSURE_ENDINGS, NOTE_ENDINGS, MIDI_ENDINGS)
                .flatMap(List::stream)
                .filter(key::endsWith)
                .map(ending -> key.substring(0, key.length() - ending.length()))
                .flatMap(stem -> Stream.of(stem, stem + "_mic"));
    }

    private static String absoluteName(Path file) {
        return file.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
    }

    /** Whether these are one corpus's, and not those of a folder with a corpus in each subfolder. */
    public static boolean isOneCorpus(List<Pair> pairs) {
        return pairs.stream()
                .map(pair -> topFolder(pair.name()))
                .anyMatch(folder -> folder.isEmpty() || isKindFolder(folder) || PART_FOLDERS.contains(folder));
    }

    /** Empty for a name with no folder. */
    public static String topFolder(String name) {
        return name.substring(0, Math.max(0, name.indexOf('/')));
    }

    static boolean isKindFolder(String name) {
        return KIND_FOLDER.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    static boolean isLossless(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(wav|flac|aif[fc]?|au|sph)");
    }

    private static String key(String name) {
        String[] parts = name.toLowerCase(Locale.ROOT).split("/", -1);
        return Arrays.stream(parts, 0, parts.length - 1)
                        .filter(folder -> !isKindFolder(folder))
                        .map(folder -> folder + "/")
                        .collect(Collectors.joining())
                + parts[parts.length - 1]
                        .replaceFirst("^ref_(?=.*\\.f0$)", "mic_")
                        .replace("_solo_mic.jams", "_solo.jams");
    }

    private void pair(Path recording, Map<Path, Path> paired) {
        String name = FolderListing.stem(listing.nameOf(recording));
        Path f0 = claim(name, F0_ENDINGS);
        Path closures = claim(name, CLOSURE_ENDINGS);
        Path plain = claim(name, PLAIN_ENDINGS);
        f0 = f0 != null || closures != null ? f0 : plain;
        Path table = claim(name, NOTE_ENDINGS);
        Path midi = claim(name, MIDI_ENDINGS);
        Path notes = table != null ? table : midi;
        Path truth = f0 != null ? f0 : closures != null ? closures : notes;
        if (truth == null) {
            if (!UNLABELLED.matcher(name).matches()) {
                problems.add(recording + ": has no reference, so it is left out. Add " + name + ".f0.csv.");
            }
            return;
        }
        Path twin = paired.putIfAbsent(truth, recording);
        if (twin != null) {
            problems.add(recording + ": has the same reference as " + twin + ", so it is left out.");
            return;
        }
        if (!isSurelyReference(truth)) {
            usedKinds.add(kind(truth));
        }
        for (Path rival : othersByKey.getOrDefault(key(listing.nameOf(truth)), List.of())) {
            if (!rival.equals(truth)) {
                problems.add(rival + ": could also be the reference of " + recording + ", but " + truth + " is used.");
            }
        }
        pairs.add(new Pair(name, recording, f0, closures, notes));
    }

    /** The first file with one of these endings, and of those the one beside the recording. */
    private @Nullable Path claim(String name, List<String> endings) {
        Path best = null;
        for (String ending : endings) {
            List<Path> files = othersByKey.getOrDefault(key(name + ending), List.of());
            claimed.addAll(files);
            if (best == null && !files.isEmpty()) {
                best = files.stream()
                        .filter(file -> listing.nameOf(file).startsWith(name))
                        .findFirst()
                        .orElse(files.get(0));
            }
        }
        return best;
    }

    private boolean isStrayReference(Path file) {
        return !claimed.contains(file) && (isSurelyReference(file) || usedKinds.contains(kind(file)));
    }

    public static boolean isSurelyReference(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(F0_ENDINGS, CLOSURE_ENDINGS, NOTE_ENDINGS)
                .flatMap(List::stream)
                .anyMatch(name::endsWith);
    }

    /** A file's folder and extension. */
    private static String kind(Path file) {
        String name = String.valueOf(file.getFileName());
        return file.getParent() + "/*" + name.substring(FolderListing.stem(name).length());
    }
}

package org.pitchbench.reference.shared.corpus;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.reference.shared.FolderListing;

/**
 * How one recording of a corpus is to be analysed.
 *
 * @param channelFrom1 the channel that was asked for, if any
 * @param voiceOnTheRight whether its layout has the voice on channel 2, where it has two
 */
public record RecordingSetup(
        Settings settings,
        @Nullable Integer channelFrom1,
        boolean voiceOnTheRight,
        @Nullable String speaker) {

    private static final int RIGHT = 2;

    /** With no pattern to find in the recording's name, the speaker is left to the layout. */
    public static RecordingSetup of(
            Pairing.Pair pair, Settings settings, @Nullable Integer channelFrom1, @Nullable Pattern speaker) {
        return new RecordingSetup(
                settings,
                channelFrom1,
                PublicCorpus.hasVoiceOnTheRight(pair),
                speaker != null
                        ? speakerIn(pair.name(), speaker)
                        : PublicCorpus.speaker(pair).orElse(null));
    }

    /** For each recording in a corpus or a folder of corpora, whether or not it has a reference. */
    public static Map<Path, RecordingSetup> inFolder(FolderListing listing, @Nullable Pattern speaker) {
        Map<Path, RecordingSetup> setups = new HashMap<>();
        CorpusProperties stated = new CorpusProperties(listing);
        List<Pairing.Pair> pairs = new Pairing(listing).pairs();
        Settings settings = stated.settings(PublicCorpus.settings(pairs));
        Integer channel = stated.channelFrom1();
        Pattern pattern = speaker != null ? speaker : stated.speaker();
        for (Path file : listing.files()) {
            setups.put(
                    file,
                    of(
                            new Pairing.Pair(FolderListing.stem(listing.nameOf(file)), file, null, null, null),
                            settings,
                            channel,
                            pattern));
        }
        pairs.forEach(pair -> setups.put(pair.audio(), of(pair, settings, channel, pattern)));
        if (!stated.exists() && !Pairing.isOneCorpus(pairs)) {
            listing.subfolders().stream()
                    .filter(part -> new CorpusProperties(part).exists()
                            || !PublicCorpus.settings(new Pairing(part).pairs()).equals(settings))
                    .forEach(part -> setups.putAll(inFolder(part, speaker)));
        }
        return setups;
    }

    /** For a recording that was named by itself, and is in no corpus. */
    public static RecordingSetup alone(Path file, @Nullable Pattern speaker) {
        return new RecordingSetup(
                Settings.DEFAULT,
                null,
                false,
                speaker == null ? null : speakerIn(FolderListing.stem(file.toString()), speaker));
    }

    /** The first group that took part in the match, or the whole match. */
    private static @Nullable String speakerIn(String name, Pattern pattern) {
        Matcher match = pattern.matcher(name);
        if (!match.find()) {
            return null;
        }
        for (int group = 1; group <= match.groupCount(); group++) {
            if (match.group(group) != null) {
                return match.group(group);
            }
        }
        return match.group();
    }

    /** Whether the choice of channels is left to the file. */
    public boolean takesTheMix() {
        return channelFrom1 == null && !voiceOnTheRight;
    }

    public Audio open(Path file) {
        // A copy that has the voice alone is mono.
        return channelFrom1 == null && voiceOnTheRight && Audio.open(file).fileChannelCount() >= RIGHT
                ? Audio.open(file, RIGHT)
                : EggChannel.open(file, channelFrom1);
    }
}

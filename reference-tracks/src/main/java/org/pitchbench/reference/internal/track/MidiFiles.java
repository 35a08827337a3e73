package org.pitchbench.reference.internal.track;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.pitchbench.InputException;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.engine.shared.io.WholeFile;

/** Notes as a standard MIDI file. */
public final class MidiFiles {
    /** It tells our estimates from a user's labels. */
    public static final String TRACK_NAME = "pitchbench";

    private static final int NAME = 0x03;
    private static final int SET_TEMPO = 0x51;

    /** 120 beats a minute, which holds until a file says otherwise. */
    private static final int BEAT_MICROSECONDS = 500_000;

    /** A tick is then a millisecond. */
    private static final int TICKS_PER_BEAT = 500;

    private static final int VELOCITY = 90;
    private static final int KEYS = 128;
    private static final int DRUM_CHANNEL = 9;
    private static final int MOST_MIB = 4;
    private static final int TRACK_COUNT_AT = 10;

    private MidiFiles() {}

    public static boolean isNamed(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.midi?");
    }

    public static void write(Path file, List<Note> notes) {
        Sequence sequence;
        try {
            sequence = new Sequence(Sequence.PPQ, TICKS_PER_BEAT);
            Track track = sequence.createTrack();
            track.add(new MidiEvent(new MetaMessage(NAME, TRACK_NAME.getBytes(US_ASCII), TRACK_NAME.length()), 0));
            byte[] tempo = Arrays.copyOfRange(
                    ByteBuffer.allocate(Integer.BYTES).putInt(BEAT_MICROSECONDS).array(), 1, Integer.BYTES);
            track.add(new MidiEvent(new MetaMessage(SET_TEMPO, tempo, tempo.length), 0));
            // In order, so that a repeated key is let go before it is struck again.
            for (Note note : inOrder(notes)) {
                int key = Math.max(0, Math.min(KEYS - 1, note.key()));
                long onset = Math.round(1000 * note.onsetSeconds());
                long offset = Math.max(onset + 1, Math.round(1000 * note.offsetSeconds()));
                track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, key, VELOCITY), onset));
                track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, key, 0), offset));
            }
        } catch (InvalidMidiDataException e) {
            throw new IllegalStateException(e);
        }
        WholeFile.writeBytes(file, out -> MidiSystem.write(sequence, 0, out));
    }

    /** The notes of every track and channel but the drums', at the pitch of their keys. */
    public static List<Note> read(Path file) {
        Sequence sequence = sequence(file);
        List<MidiEvent> events = Arrays.stream(sequence.getTracks())
                .flatMap(track -> IntStream.range(0, track.size()).mapToObj(track::get))
                .sorted(Comparator.comparingLong(MidiEvent::getTick))
                .toList();
        boolean inBeats = sequence.getDivisionType() == Sequence.PPQ;
        double tickSeconds =
                (inBeats ? BEAT_MICROSECONDS / 1e6 : 1.0 / sequence.getDivisionType()) / sequence.getResolution();
        Map<Integer, Deque<Double>> onsets = new HashMap<>();
        List<Note> notes = new ArrayList<>();
        long tempoTick = 0;
        double tempoSeconds = 0;
        double seconds = 0;
        for (MidiEvent event : events) {
            seconds = tempoSeconds + (event.getTick() - tempoTick) * tickSeconds;
            if (inBeats && event.getMessage() instanceof MetaMessage meta && meta.getType() == SET_TEMPO) {
                int microseconds = ByteBuffer.wrap(Arrays.copyOf(meta.getData(), Integer.BYTES))
                                .getInt()
                        >>> Byte.SIZE;
                tempoTick = event.getTick();
                tempoSeconds = seconds;
                tickSeconds = microseconds / 1e6 / sequence.getResolution();
            } else if (event.getMessage() instanceof ShortMessage message
                    && message.getChannel() != DRUM_CHANNEL
                    && (message.getCommand() == ShortMessage.NOTE_ON
                            || message.getCommand() == ShortMessage.NOTE_OFF)) {
                int key = message.getData1() % KEYS;
                Deque<Double> held =
                        onsets.computeIfAbsent(message.getChannel() * KEYS + key, any -> new ArrayDeque<>());
                if (message.getCommand() == ShortMessage.NOTE_ON && message.getData2() > 0) {
                    held.add(seconds);
                } else if (!held.isEmpty()) {
                    add(notes, held.remove(), seconds, key);
                }
            }
        }
        double endSeconds = seconds;
        onsets.forEach((place, held) -> held.forEach(onset -> add(notes, onset, endSeconds, place % KEYS)));
        return inOrder(notes);
    }

    private static void add(List<Note> notes, double onsetSeconds, double offsetSeconds, int key) {
        if (onsetSeconds >= 0 && offsetSeconds > onsetSeconds) {
            notes.add(Note.ofMidi(onsetSeconds, offsetSeconds, key));
        }
    }

    static List<Note> inOrder(List<Note> notes) {
        return notes.stream()
                .sorted(Comparator.comparingDouble(Note::onsetSeconds))
                .toList();
    }

    private static Sequence sequence(Path file) {
        Inputs.refuseFolder(file);
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((MOST_MIB << 20) + 1);
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
        Inputs.refuseStandIn(file.toString(), bytes);
        if (bytes.length > MOST_MIB << 20) {
            throw new InputException(
                    file, "is over " + MOST_MIB + " MiB, the most that a MIDI file may have", "Split it");
        }
        try {
            Sequence sequence = MidiSystem.getSequence(new ByteArrayInputStream(bytes));
            // The JDK drops a track that is cut short, and says nothing.
            if (sequence.getResolution() <= 0
                    || sequence.getTracks().length != ByteBuffer.wrap(bytes).getShort(TRACK_COUNT_AT)) {
                throw new InvalidMidiDataException();
            }
            return sequence;
        } catch (IOException | InvalidMidiDataException | RuntimeException e) {
            throw new InputException(file, "is damaged, or is not a standard MIDI file", "Export it again", e);
        }
    }
}

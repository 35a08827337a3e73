package org.pitchbench.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.InputException;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.engine.testing.Mutations;

class NoteFilesTest {
    private static final List<String> MELODY = List.of("0.50 1.00 A3", "1.00 1.25 A3", "2.00 3.00 A4");

    /** Two tracks at 96 ticks a beat, with running status, a drum, and a tempo that halves after two seconds. */
    private static final byte[] MIDI = HexFormat.of()
            .parseHex("4d546864000000060001000200604d54726b0000000c8300ff51030f424000ff2f00"
                    + "4d54726b0000001d6090394060390000394030390000992440811090454060450000ff2f00");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private List<String> read(String name, byte[] bytes) throws IOException {
        return NoteFiles.read(Files.write(folder.resolve(name), bytes), warnings::add).stream()
                .map(note -> String.format(
                        Locale.ROOT, "%.2f %.2f %s", note.onsetSeconds(), note.offsetSeconds(), note.name()))
                .toList();
    }

    private List<String> read(String text) throws IOException {
        return read("a.csv", text.replace('|', '\n').getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5 1 220|1 1.25 220|2 3 440",
                "0.5\t1\t57\r|1\t1.25\t57\r|2\t3\t69\r|",
                "0.5,1,A3|1,1.25,A3|2,3,A4",
                "0.5,220,0.5,0.8,|1,220,0.25,0.8,|2,440,1,0.8,",
                "TIME,VALUE,DURATION,LEVEL,LABEL|0.5,220,0.5,0.8,|1,220,0.25,0.8,|2,440,1,0.8,",
                "\"a.wav\",0.5,0.5,220|,1,0.25,220|,2,1,440",
                "\uFEFFPitch (MIDI);Start;Duration|69;2;1|57;0,5;0,5|57;1;0,25|;;",
                "# onset_ms offset_ms hz|500 1000 220|1000 1250 220|2000 3000 440",
                "start_time_s,end_time_s,pitch_midi,velocity|0.5,1,57,80|1,1.25,57,80|2,3,69,80"
            })
    void readsLabelsAsUsersHaveThem(String text) throws IOException {
        assertThat(read(text)).isEqualTo(MELODY);
        assertThat(warnings).isEmpty();
        assertThat(NoteFiles.holdsNotes(folder.resolve("a.csv"))).isTrue();
    }

    @Test
    void saysWhatItAssumedOfAPitchThatSuitsBothUnits() throws IOException {
        assertThat(read("0.5 1 57.1|1 1.25 56.9|2 3 69.2")).isEqualTo(MELODY);
        assertThat(warnings).singleElement().asString().contains("taken for MIDI numbers");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "time,f0|0,220|0.01,220 > no offset or duration",
                "0,220,0.9|0.01,221,0.8|0.02,220,0.9 > do not show which column",
                "onset,offset,f0|0,1,220|2,1,220 > line 3: a note cannot last",
                "onset_beats,offset_beats,midi|0,1,60 > not in seconds"
            })
    void refusesWhatIsNotNotes(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
        assertThat(NoteFiles.holdsNotes(folder.resolve("a.csv"))).isFalse();
    }

    @Test
    void readsMidiWithItsTempoMap() throws IOException {
        assertThat(read("a.MID", MIDI)).isEqualTo(MELODY);
    }

    @Test
    void writesMidiThatReadsBack() {
        List<Note> notes = List.of(Note.ofMidi(0, 0.125, 60), Note.ofMidi(0.125, 4000, 60));
        NoteFiles.writeMidi(folder.resolve("a.mid"), notes);
        assertThat(NoteFiles.read(folder.resolve("a.mid"), warnings::add)).isEqualTo(notes);
    }

    @Test
    void survivesDamage() throws IOException {
        Mutations.survive("MIDI", MIDI, bytes -> read("a.mid", bytes));
        Mutations.survive(
                "notes", "onset,offset,midi\n0,1,60\n1,2,C4\n".getBytes(UTF_8), bytes -> read("a.csv", bytes));
    }
}

package org.pitchbench.reference.shared.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchbench.reference.shared.track.Texts.brief;
import static org.pitchbench.reference.shared.track.Texts.file;
import static org.pitchbench.reference.shared.track.Texts.read;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.InputException;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

class TablesTest {
    private static final String TRUTH = "0=0 10=110.5 20=1046.5 30=0";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,f0\n0,0\n0.01,110.5\n0.02,1046.5\n0.03,0",
                "0 0\n  0.01    110.5\n# a comment\n2e-2 1.0465E+3\n0.03 -1\n",
                "# time (ms), f0\n0,0\n10,110.5\n20,1046.5\n30,0\n",
                "# time and f0 of take one\n0 0\n0.01 110.5\n0.02 1046.5\n0.03 0\n",
                "Pitch track\n0 0\n0.01 110.5\n0.02 1046.5\n0.03 0\n",
                "Time_s   F0_Hz\n0   --undefined--\n0.01   110.5\n0.02   1046.5\n0.03   --undefined--\n",
                "Pitch [Hz]\tTime [ms]\nNaN\t0\n110.5\t10\n1046.5\t20\n#N/A\t30\n",
                "sep=;\n2024;take 1\n;\nZeit (s);Frequenz (kHz)\n0,00;\n0,01;0,1105\n;\n0,02;1,0465\n0,03;NA\n;\n",
                ",time,f0\n0,0.0,\n1,0.01,110.5\n2,0.02,1046.5\n3,0.03,\n",
                "f0,time,\n,0.0,0\n110.5,0.01,1\n1046.5,0.02,2\n,0.03,3\n",
                ",0,1\n0,0.0,0\n1,0.01,110.5\n2,0.02,1046.5\n3,0.03,0\n",
                "\"timeMs\",\"Praat F0\",note\n0,0,\"a, b\"\n10,\"110,5\",\"two\nlines\"\n20,\"1.046,5\",\n30,0,\n",
                "0,0,\n0.01,110.5,A2\n0.02,1046.5,C6\n0.03,0,\n",
                "time,f0,confidence\n0,0,0.9\n0.01,110.5,0.2\n0.02,1046.5,0.3\n0.03,0,0.1\n"
            })
    void readsTheSameTrackHoweverItIsLaidOut(String text) {
        assertThat(brief(read(text))).isEqualTo(TRUTH);
    }

    @Property(tries = 300, seed = "5")
    void respellingChangesNothing(@ForAll Random random) {
        String separator = pick(random, ",", ", ", ";", "\t", " ", "   ", "|");
        String mark = separator.startsWith(",") ? "." : pick(random, ".", ",");
        String end = pick(random, "\n", "\r\n", "\r");
        String header =
                pick(random, "", "time@f0", "TIME@F0", "Time (s)@Frequency (Hz)", "\"time\"@\"pitch\"", "# time@f0");
        StringBuilder text = new StringBuilder(pick(random, "", "My glide" + end, end + "Glide, take 1" + end + end));
        text.append(header.isEmpty() ? "" : header.replace("@", separator) + end);
        for (String row : List.of("0.00@0.0", "0.01@110.5", "0.02@1046.5", "0.03@0.0")) {
            text.append(row.replace(".", mark).replace("@", separator)).append(end);
            text.append(pick(random, "", "", end, separator + end));
        }
        String encoding = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE");
        byte[] bytes = ((encoding.equals("UTF-8") ? pick(random, "", "\uFEFF") : "\uFEFF") + text)
                .getBytes(Charset.forName(encoding));

        assertThat(brief(TrackFiles.read(TextFile.of("take", bytes), ReadOptions.DEFAULT)))
                .as(text.toString())
                .isEqualTo(TRUTH);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void theLocaleChangesNothing() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            StringWriter out = new StringWriter();
            new TrackOutput(TrackFormat.CSV).write(out, read("TIME,PITCH,WEIGHT\n0.5,110.5,2\n"), 0);

            assertThat(out).hasToString("time,f0,confidence,guess,weight\n0.500000,110.5000,1.0000,0.0000,2.0000\n");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void voicingComesFromASignAFlagOrAThreshold() {
        String crepe = "time,frequency,confidence\n0,0,0.1\n0.01,100,0.49\n0.02,101,0.5\n";

        assertThat(brief(read("0 -100\n0.01 101\n"))).isEqualTo("0=-100 10=101");
        assertThat(brief(read("time,f0,voiced_flag,voiced_prob\n0,100,False,0.9\n0.01,101,True,0.1\n")))
                .isEqualTo("0=-100 10=101");
        assertThat(brief(read(crepe))).isEqualTo("0=0 10=-100 20=101");
        assertThat(brief(TrackFiles.read(file("take", crepe), ReadOptions.DEFAULT.withThreshold(0.4))))
                .isEqualTo("0=0 10=100 20=101");
    }

    @Test
    void ourOwnFormatIsNotThresholdedButIsFilledLikeAnyOther() {
        assertThat(brief(read("time,f0,confidence,guess\n0.01,100,0.1,0\n0.02,100,0.1,0\n0.05,100,0.1,0\n")))
                .isEqualTo("0=0 10=100 20=100 30=0 40=0 50=100 60=0");
    }

    @Test
    void aTrackOfVoicedRowsGetsItsGapsAndEndsAsUnvoiced() {
        String sparse = "0.02,100\n0.03,101\n0.04,102\n0.07,103\n0.085,104\n0.095,105\n";
        String filled = "0=0 10=0 20=100 30=101 40=102 50=0 60=0 70=103 85=104 95=105 105=0";

        assertThat(brief(read(sparse))).isEqualTo(filled);
        assertThat(brief(TrackFiles.read(file("take", sparse), ReadOptions.DEFAULT.withDurationSeconds(() -> 0.125))))
                .isEqualTo(filled + " 115=0 125=0");
        assertThat(brief(read("0,100\n0.01,101\n"))).isEqualTo("0=100 10=101");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "a/rl001.f0ref @ 0~100.5~~0~ @ 0=0 15=100.5 30=0",
                "RL001.F0REF @ F0~NaN~100,5~ @ 0=0 15=100.5",
                "amy_1_01.pv @ 0~69~57.0~ @ 20=0 40=440 60=220",
                "ref_F01_sa1.f0 @ 0.0 0.0 3.5 0.2~200.5 1.0 90.1 0.9~ @ 22=0 32=200.5",
                "timed.f0ref @ time,f0~0.5,0~0.6,100~ @ 500=0 600=100",
                "rl001.fx @ header^10.0 100~40.0 130~=~70 200~80 200~ @ 0=0 15=105 30=120 45=0 60=0 75=200 90=0"
            })
    void aPublicCorpusFileHasItsOwnTiming(String name, String text, String expected) {
        TextFile file = file(name, text.replace('~', '\n').replace('^', '\f'));

        assertThat(brief(TrackFiles.read(file, ReadOptions.DEFAULT))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "time,f0~0,0~~0.02,100~0.01,100 @ line 5: time runs backward, from 0.02 to 0.01 s",
                "time,f0~0,0~0.01,high @ line 3: the F0 is 'high', not a number",
                "time,f0~0,0~0.01,100f @ line 3: the F0 is '100f', not a number",
                "time,f0~0,1e999 @ line 2: the F0 is '1e999', not a number",
                "about 0,100~0.01,100 @ line 1: the time is 'about 0', not a number",
                "100~101~102 @ line 1: has no column of times, so its hop is unknown",
                ",f0~0,100~1,101 @ line 2: has no column of times",
                "time,f0~0,00,100,5 @ line 2: has 4 columns where the table has 2",
                "time;f0~0.01;1,046 @ line 2: '1,046' is ambiguous",
                "0 100 0.9~0.01 101 0.8 @ Add a first line that names them in their order, such as",
                "time,f0 left,f0 right~0,1,2 @ either 'f0 left' or 'f0 right'",
                "time,pitch (cents)~0,6000 @ the unit of the column 'pitch (cents)' is not known",
                "time (samples),f0~0,100 @ the unit of the column 'time (samples)' is not known",
                "time,frequency,confidence~0,100,93 @ line 2: the confidence is 93",
                "time,frequency,confidence~0,100, @ line 2: the confidence is missing",
                "time,f0,confidence,guess~0,100,1,0~0.01,10 @ line 3: has 2 columns where the table has 4",
                "time,f0,note~0,100,\"open~0.01,100,b @ line 2: a quotation mark is never closed",
                "time~0.1~0.2 @ has times but no column of F0",
                "0,99~0.001,99~0.002,99~9999,99 @ takes over 2000000 rows",
                "0,0~10,0~20,0~30,0~40,0~50,0~60,0~70,0~80,0~90,0 @ times step by 10, which may not be seconds",
                "0,0~.1,1~.2,1~.3,1~.4,1~.5,1~.6,1~.7,1~.8,1~.9,1 @ no F0 reaches 8 Hz",
                "ooBinaryFile @ Save as text file",
                "<html>404 @ is a web page"
            },
            quoteCharacter = '`')
    void whatIsWrongOrAmbiguousIsRefusedByName(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("take: ")
                .hasMessageContaining(cause);
    }

    @Test
    void theLimitsAreRefusedByName() {
        assertThatThrownBy(() -> read("0,1\n" + "9".repeat(70_000)))
                .hasMessageContaining("line 2: has over 65536 characters");
        assertThatThrownBy(() -> read("1,".repeat(2000))).hasMessageContaining("line 1: has over 1024 columns");
        assertThatThrownBy(() -> read("{\"a\":" + "[".repeat(100_000))).hasMessageContaining("nested over 64 deep");
    }
}

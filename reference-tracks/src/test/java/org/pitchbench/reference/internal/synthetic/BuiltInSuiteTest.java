package org.pitchbench.reference.internal.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.BuiltInSuite;
import org.pitchbench.reference.CorpusEntry;

class BuiltInSuiteTest {
    private static List<CorpusEntry> entries(String corpus) {
        return BuiltInSuite.corpus(corpus).entries();
    }

    @Test
    void everyJdkGivesTheSameSamples() {
        List<Integer> hashes = BuiltInSuite.corpora().stream()
                .map(corpus -> corpus.entries().stream()
                        .map(entry -> Arrays.hashCode(entry.audio().samples()))
                        .toList()
                        .hashCode())
                .toList();
        assertThat(hashes)
                .containsExactly(2047495791, -1680294441, 619139793, 1586606167, 385485300, -1407689542, 2072666934);
    }

    @Test
    void theLaboratoryTonesAreSinesAndTheCutIsTheStartOfOne() {
        for (CorpusEntry tone : entries(BuiltInSuite.TONES)) {
            float[] samples = tone.audio().samples();
            double step = 2 * Math.PI * Double.parseDouble(tone.name()) / 44_100;
            assertThat(IntStream.range(0, 44_100).mapToDouble(i -> Math.abs(samples[i] - 0.5 * Math.sin(step * i))))
                    .allMatch(error -> error < 1e-5);
        }
        assertThat(BuiltInSuite.corpus("cut").entries().get(0).audio().samples())
                .containsExactly(
                        Arrays.copyOf(entries(BuiltInSuite.TONES).get(1).audio().samples(), 250), within(1e-5f));
    }

    @Test
    void aSawtoothHasNothingBetweenItsHarmonics() {
        // Any alias of 1,100 Hz would fall on another multiple of 100 Hz.
        float[] samples = Recipes.make("tone:f0=1100,wave=sawtooth").audio().samples();
        for (int hz = 100; hz < 8_000; hz += 100) {
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < 1_600; i++) {
                real += samples[i] * Math.cos(2 * Math.PI * hz * i / 16_000) / 800;
                imaginary += samples[i] * Math.sin(2 * Math.PI * hz * i / 16_000) / 800;
            }
            assertThat(Math.hypot(real, imaginary) > 1e-6).as("%d Hz", hz).isEqualTo(hz % 1_100 == 0 && hz < 7_500);
        }
    }

    @Test
    void aGlidesZeroCrossingsFollowItsReferenceAndItsSlope() {
        for (int slope : new int[] {-10, 3, 10}) {
            Take take = Recipes.make("glides:slope=" + slope);
            Track reference = take.reference();
            float[] samples = take.audio().samples();
            double[] rising = IntStream.range(1_440, 5_000)
                    .filter(i -> samples[i] < 0 && samples[i + 1] >= 0)
                    .mapToDouble(i -> (i + samples[i] / (samples[i] - samples[i + 1])) / 16_000.0)
                    .toArray();
            assertThat(rising).hasSizeGreaterThan(30);
            for (int i = 1; i < rising.length; i++) {
                double middle = (rising[i] + rising[i - 1]) / 2;
                int row = (int) Math.round(middle * 100);
                double trueHz = reference.f0Hz(row) * Math.pow(2, slope * (middle - reference.timeSeconds(row)));
                assertThat(trueHz * (rising[i] - rising[i - 1])).isCloseTo(1, within(0.003));
                assertThat(reference.column(row, 1)).isEqualTo(slope);
            }
        }
    }

    @Test
    void aVowelHasOneClosureForEachCycleOfItsReference() {
        for (CorpusEntry vowel : entries(BuiltInSuite.VOWELS).subList(0, 6)) {
            Track reference = vowel.reference();
            double cycles = IntStream.range(0, reference.size())
                    .mapToDouble(row -> reference.f0Hz(row) / 100)
                    .sum();
            assertThat((double) vowel.closures().orElseThrow().length).isCloseTo(cycles, within(2.5));
        }
    }

    @Test
    void aClosureIsWhereThePulseSnapsBack() {
        Note note = new Note(0.1, Contour.constant(100), Contour.constant(1));
        double[] pulses = Harmonics.sum(
                note, note.phaseTurns(16_000), new VoiceQuality(0.6, 1e9, 0, 0, 0).pulse(note.level()), 16_000);
        for (int i = 70; i < 155; i++) {
            double open = (i / 160.0 - 0.4) / 0.6;
            assertThat(pulses[i]).isCloseTo(2 * open - 3 * open * open, within(0.02));
        }
        assertThat(pulses[160]).isCloseTo(-0.5, within(0.02));
        assertThat(pulses[190]).isCloseTo(0, within(0.01));
    }

    @Test
    void onlyRowsWithin30MsOfABoundaryHaveNoWeight() {
        Take take = new Take(0.5, 16_000);
        take.add(0.1, new Note(0.2, Contour.constant(100), Contour.constant(1)), new float[0]);
        Track reference = take.reference();
        assertThat(IntStream.range(0, reference.size()).filter(row -> reference.column(row, 0) == 0))
                .containsExactly(0, 1, 2, 8, 9, 10, 11, 12, 28, 29, 30, 31, 32, 48, 49);
        assertThat(IntStream.range(0, reference.size()).filter(reference::isVoiced))
                .hasSize(20)
                .startsWith(10);
    }

    @Test
    void aConversationHasItsLevelsAndCallsOnlyItsVoicesVoiced() {
        assertThat(peakDb("talk:second=-26", 2.8, 5.6) - peakDb("talk:second=-26", 0, 2.8))
                .isCloseTo(-26, within(0.1));
        assertThat(peakDb("talk:bang=24", 0, 0.3) - peakDb("talk:bang=24", 0.3, 2.8))
                .isCloseTo(24, within(0.1));
        assertThat(peakDb("talk:pause=6000,hum=50", 4, 8) - peakDb("talk:pause=6000,hum=50", 0, 2.8))
                .isBetween(-36.0, -28.0);

        Track reference = Recipes.make("talk:pause=6000,hum=50,bang=24").reference();
        assertThat(IntStream.range(0, reference.size()).filter(reference::isVoiced))
                .hasSizeGreaterThan(150)
                .allMatch(row -> (row >= 40 && row < 350) || row >= 920);
    }

    private static double peakDb(String recipe, double fromSeconds, double toSeconds) {
        float[] samples = Recipes.make(recipe).audio().samples();
        return IntStream.range((int) (16_000 * fromSeconds), (int) (16_000 * toSeconds))
                .mapToDouble(i -> 20 * Math.log10(Math.abs(samples[i])))
                .max()
                .orElseThrow();
    }
}

package org.pitchbench.experiments.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.engine.testing.Tones;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reports.shared.data.FigureGroup;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.data.Table;
import org.pitchbench.scores.shared.Cents;

class ExperimentsTest {
    private static List<String> printed(FigureGroup figureGroup) {
        Table table = figureGroup.tables().get(0);
        int published = table.header().indexOf("as published (Hz)");
        int whole = table.header().indexOf("whole lag (Hz)");
        return table.rows().stream()
                .map(row -> row.get(0) + " " + row.get(published) + " " + row.get(whole))
                .toList();
    }

    private static List<Double> values(FigureGroup figureGroup, int figure, int series) {
        return figureGroup.figures().get(figure).series().get(series).y();
    }

    @Test
    void framesAreClassedByTheSlopeOfTheirReference(@TempDir Path folder) throws IOException {
        DoubleUnaryOperator f0Hz = t -> 300 * Math.pow(2, -5 * t);
        WavWriter.write16(folder.resolve("fall.wav"), Tones.rich(8000, 0.3, f0Hz), 8000);
        StringBuilder reference = new StringBuilder("time,f0\n");
        for (int frame = 5; frame < 25; frame++) {
            reference
                    .append(frame / 100.0)
                    .append(',')
                    .append(f0Hz.applyAsDouble(frame / 100.0))
                    .append('\n');
        }
        Files.writeString(folder.resolve("fall.f0.csv"), reference);
        List<List<String>> rows =
                WarpingBySlope.figureGroup(Corpora.open(folder)).tables().get(0).rows();
        assertThat(rows).map(row -> row.get(1)).containsExactly("0", "0", "0", "20", "0", "20");
        assertThat(rows.get(3)).startsWith("4 to 8").element(3).isEqualTo("100.0");
    }

    @Test
    void theGeneratedTonesGiveThePrintedDigits() {
        assertThat(printed(Laboratory.onTones().get(0)))
                .containsExactly(
                        "220 219.4030 220.500",
                        "440 436.6337 441.000",
                        "440cut 436.6337 441.000",
                        "774 760.3448 773.684");
    }

    @Test
    void theRecordingsGiveThePrintedDigits() {
        assertThat(printed(Laboratory.onRecordings(Corpora.open(Needs.data("corpora/lab")))
                        .get(0)))
                .containsExactly(
                        "220 219.4030 220.500",
                        "440 436.6337 441.000",
                        "440cut 436.6337 441.000",
                        "774 760.3448 773.684",
                        "a_C3_ep44 137.8125 138.245",
                        "a_C4_ugp44 282.6923 284.516",
                        "karol_a_1 116.0526 116.359",
                        "karol_a_2 386.8421 390.265");
    }

    @Test
    void aSilentOrDamagedRecordingDoesNotStopTheExperiment(@TempDir Path folder) throws IOException {
        WavWriter.write16(folder.resolve("silent.wav"), new float[3], 8000);
        Files.writeString(folder.resolve("damaged.wav"), "not audio");
        for (String name : List.of("silent", "damaged")) {
            Files.writeString(folder.resolve(name + ".f0.csv"), "time,f0\n0,0\n");
        }
        FigureGroup figureGroup = Laboratory.onRecordings(Corpora.open(folder)).get(0);
        assertThat(printed(figureGroup)).containsExactly("silent - -");
        assertThat(figureGroup.text()).contains("Left out", "damaged.wav");
    }

    @Test
    void thePublishedErrorGrowsWithFrequencyAndTheRefinedOneDoesNot() {
        FigureGroup tones = Laboratory.onTones().get(0);
        // At 1,000 Hz the peak is at lag 44, and 44,100 / 45 = 980 Hz.
        List<Double> published = values(tones, 0, 0);
        assertThat(published.get(published.size() - 1)).isCloseTo(Cents.between(1000, 980), within(1e-6));
        assertThat(values(tones, 0, 2)).allSatisfy(cents -> assertThat(cents).isBetween(-1.0, 1.0));
    }

    @Test
    void warpingHelpsOnFastGlidesAndFindsTheirSlope() {
        FigureGroup figureGroup = Warping.figureGroup();
        List<Double> slopes = figureGroup.figures().get(0).series().get(0).x();
        assertThat(slopes).hasSize(21).startsWith(-10.0).endsWith(10.0);
        for (int i = 0; i < slopes.size(); i++) {
            assertThat(values(figureGroup, 0, 0).get(i)).isLessThan(15);
            assertThat(values(figureGroup, 3, 0).get(i)).isCloseTo(slopes.get(i), within(1.0));
        }
        for (int fastest : new int[] {0, slopes.size() - 1}) {
            assertThat(values(figureGroup, 0, 1).get(fastest))
                    .isGreaterThan(2 * values(figureGroup, 0, 0).get(fastest));
        }
    }

    @Test
    void theLiteralCurveIsABellAndTheFlattenedOneDipsBetweenHarmonics() {
        FigureGroup figureGroup = Bell.figureGroup();
        List<Series> flattened = figureGroup.figures().get(1).series();
        assertThat(flattened.get(flattened.size() - 1).x().get(0)).isCloseTo(261.63, within(8.0));
        assertThat(values(figureGroup, 0, 0)).allMatch(value -> value > 0);
        assertThat(values(figureGroup, 1, 0)).anyMatch(value -> value < 0);
    }
}

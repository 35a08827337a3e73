package org.pitchbench.reports.shared.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchbench.SettingsException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Estimator;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.notes.Note;
import org.pitchbench.engine.spi.Stage;
import org.pitchbench.reports.internal.chart.HeatGrid;
import org.pitchbench.reports.internal.chart.HeatPanel;
import org.pitchbench.reports.internal.chart.Span;
import org.pitchbench.reports.internal.chart.Ticks;
import org.pitchbench.reports.shared.data.Axis;
import org.pitchbench.reports.shared.data.SampleRun;
import org.pitchbench.reports.shared.data.Series;
import org.w3c.dom.Document;

class PicturesTest {
    @TempDir
    Path folder;

    /** Highest at late times and low frequencies. */
    private static HeatPanel heat() {
        HeatGrid grid = new HeatGrid(
                "level (dB)",
                new double[] {0, 1},
                new double[] {100, 1000},
                new float[][] {{-60, -60}, {0, -60}},
                -60,
                0);
        return new HeatPanel("", Axis.linear("time (s)"), Axis.linear("frequency (Hz)"), grid, List.of());
    }

    @Test
    void aHeatMapIsDarkWhereItsValueIsHigh() throws IOException {
        Pictures.write(folder.resolve("heat.PNG"), "title", List.of(heat()));
        BufferedImage image = ImageIO.read(folder.resolve("heat.PNG").toFile());
        assertThat(red(image, 0.7, 0.7)).isLessThan(30);
        assertThat(List.of(red(image, 0.3, 0.7), red(image, 0.3, 0.3), red(image, 0.7, 0.3)))
                .containsOnly(255);
    }

    private static int red(BufferedImage image, double across, double down) {
        return new Color(image.getRGB((int) (across * image.getWidth()), (int) (down * image.getHeight()))).getRed();
    }

    @Test
    void anSvgIsWellFormedAndHoldsItsImagesWhateverItsTitle() throws Exception {
        Path file = folder.resolve("heat.svg");
        Pictures.write(file, "<a> & \u0001", List.of(heat()));
        DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultInstance();
        xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document svg = xml.newDocumentBuilder().parse(file.toFile());
        assertThat(svg.getElementsByTagName("image")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("xlink:href")
                        .getNodeValue())
                .startsWith("data:image/png;base64,");
    }

    @Test
    void anotherFormatIsRefused() {
        assertThatThrownBy(() -> Pictures.write(folder.resolve("heat.pdf"), "", List.of(heat())))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining(".png or .svg");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anEmptyRecordingStillHasAPlot() {
        Audio empty = Audio.of(new float[0], 8000);
        TrackPlot.write(
                folder.resolve("empty.svg"), "", empty, Track.builder(List.of()).build(), TrackPlot.Scale.NOTES);
        assertThat(folder.resolve("empty.svg")).isNotEmptyFile();
    }

    @Test
    void notesHaveTheirUsualNames() {
        assertThat(DoubleStream.of(440, 130.81, 261.63, 246.94, 277.18)
                        .mapToObj(hz -> Note.nameOf((int) Math.round(TrackPlot.note(hz)))))
                .containsExactly("A4", "C3", "C4", "B3", "C#4");
    }

    @Test
    void ticksAreRoundAndNotCrowded() {
        assertThat(Ticks.of(Axis.linear(""), new Span(-1, 41), 5)).containsExactly(0.0, 10.0, 20.0, 30.0, 40.0);
        assertThat(Ticks.of(Axis.log(""), new Span(45, 1100), 6)).containsExactly(50.0, 100.0, 200.0, 500.0, 1000.0);
        assertThat(Ticks.of(Axis.categories("", List.of("C")), new Span(47, 73), 3))
                .containsExactly(48.0, 60.0, 72.0);
    }

    @Test
    void aLongContourIsThinnedButKeepsALoneLeap() {
        Track.Builder track = Track.builder(List.of());
        IntStream.range(0, 360_000).forEach(row -> track.add(row / 100.0, row == 123_456 ? 400 : 200));
        Series line = TrackPlot.voiced("", track.build(), new Span(0, 3600), hz -> hz);
        assertThat(line.y()).hasSizeLessThan(13_000).containsSequence(Double.NaN, 400.0, Double.NaN);
        assertThat(line.x().get(line.y().indexOf(400.0))).isEqualTo(1234.56);
    }

    @Test
    void anInspectionShowsTheNearestFramesStagesAndChoice() {
        Inspection inspection =
                Inspection.of(Estimator.of("warp"), SampleRun.tone(200, 0.3, 8000), Settings.DEFAULT, 0.148);
        assertThat(inspection.result()).startsWith("0.150 s: 200.0 Hz").endsWith("slope 0");
        assertThat(inspection.stages()).hasSize(5);
        List<Series> last = StageFigures.of("", inspection.stages().get(4)).series();
        assertThat(last.get(2).x().get(0)).as("the chosen lag in ms").isCloseTo(5, within(0.01));
        assertThat(inspection.rows()).map(List::size).containsExactly(2, 2, 2, 1);
    }

    @Test
    void surfacesStackUnderTheirCandidatesAndThePath() {
        Map<Integer, Stage> slices = new TreeMap<>();
        for (int frame = 0; frame < 2; frame++) {
            Stage slice = new Stage("r", "lag (ms)", new double[] {4, 5, 10}, "r", new double[] {0, 1 + frame, 0.5});
            slices.put(frame, slice.withCandidates(List.of(5.0, 10.0)).asSurface());
        }
        Track track =
                Track.builder(List.of()).add(0, 200).add(0.01, 0).add(0.02, 100).build();
        HeatPanel surface = StageFigures.surface(slices, 0, 2, track, List.of());
        assertThat(surface.grid().highest(0.01, 0.01, 5, 5)).isEqualTo(2);
        assertThat(surface.overlay().get(0).x()).containsExactly(0.0, 0.0, 0.01, 0.01);
        assertThat(surface.overlay().get(1).y()).containsExactly(5.0, Double.NaN, 10.0);
        assertThat(surface.grid().highest(0.02, 0.02, 5, 5))
                .as("a frame with no slice")
                .isNaN();
    }

    @Test
    void aTimeOutsideTheRecordingIsRefused() {
        for (double seconds : new double[] {-0.1, 0.31, Double.NaN}) {
            assertThatThrownBy(() -> Inspection.of(
                            Estimator.of("yin"), SampleRun.tone(200, 0.3, 8000), Settings.DEFAULT, seconds))
                    .isInstanceOf(SettingsException.class)
                    .hasMessageContaining("within the recording's 0.300 s");
        }
    }
}

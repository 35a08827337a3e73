package org.pitchbench.reports.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.pitchbench.engine.testing.Needs;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.data.DiagnosedRun;
import org.pitchbench.reports.shared.data.SampleRun;

class BrowserTest {
    private static final String RECORDING = "#recordings .recording";
    private static final String FRONTIER = "#overview figure";
    private static final String FIGURE = "#errors figure";
    private static final String OCTAVE_UP = "238,102,119,255";

    @TempDir
    static Path folder;

    private static Reader reader;
    private static Path page;

    @BeforeAll
    static void start() throws IOException {
        page = Files.writeString(folder.resolve("index.html"), Page.html(DiagnosedRun.whole()));
        reader = new Reader(folder.resolve("profile"));
    }

    @AfterAll
    static void stop() {
        if (reader != null) {
            reader.close();
        }
    }

    @AfterEach
    void thereWasNoErrorAndNoNetwork() throws IOException {
        assertThat(reader.errors()).isEmpty();
        assertThat(reader.requests()).singleElement().asString().startsWith("file:");
        assertThat(reader.script("return document.images.length")).isEqualTo(0L);
    }

    /** The ends of the horizontal axis, and then those of the vertical one. */
    private static List<Double> axes(String selector) {
        return reader.numbers("""
                const host = document.querySelector(arguments[0]);
                const {x, y} = (host.drawn?.plot ?? host.plots.at(-1)).scales;
                return [x.min, x.max, y.min, y.max];
                """, selector);
    }

    private static List<Double> series(String figure, String name, String axis) {
        return reader.numbers(
                "return document.querySelector(arguments[0]).drawn.series.find(one => one.name === arguments[1])[arguments[2]]",
                figure,
                name,
                axis);
    }

    @Test
    void theReaderHoldsTheirVariantAgainstAnotherOnAnyTestSet() throws IOException {
        reader.open(page, false);
        assertThat(reader.text("h1")).startsWith("yin ranks 2 of 3");
        assertThat(reader.text("#fix .finding"))
                .startsWith("The main loss of yin against warp is octave up, which costs 9.0 of the 20.0 points")
                .contains("Its largest part is missed voicing, but warp loses 10.0");
        assertThat(reader.texts("#parts .main td"))
                .containsExactly("octave up", "9.0", "0.0", "+9.0", "singing, clean (+18.0)");
        assertThat(reader.texts("#parts tfoot td")).startsWith("all lost F1", "20.0", "10.0", "+10.0");
        assertThat(reader.text("#fix .recording[open] summary")).contains("song", "5 frames; warp is right in 5");
        assertThat(reader.texts("#fix .lane"))
                .containsExactly("yinnot scored: 2, octave up: 5", "warpno errors, not scored: 2");
        assertThat(series(FIGURE, "yin", "y")).as("weighted 3 to 1").startsWith(25.0);

        reader.choose("#fix select[name=corpus]", "speech");
        assertThat(reader.text("#fix .finding")).contains("is timing (15 ms late), which costs 2.0 of the 12.0");
        assertThat(reader.find("#errors select[name=corpus]").getDomProperty("value"))
                .isEqualTo("speech");
        assertThat(series(FIGURE, "yin", "y")).startsWith(10.0);

        reader.choose("#fix select[name=variant]", "warp");
        assertThat(reader.text("#fix .finding")).startsWith("The main loss of warp is missed voicing");
        assertThat(reader.texts("#parts .side")).containsExactly("warp", "yin");
    }

    @Test
    void aRecordingIsReadByKeyboardAlone() throws IOException {
        reader.open(page, false);
        reader.tabTo("a[href='#recordings']");
        reader.press(Keys.ENTER);
        reader.tabTo(RECORDING + " summary");
        reader.press(Keys.ENTER);
        reader.tabTo("[aria-label='yin on song']");

        reader.press(Keys.PAGE_DOWN, Keys.ARROW_RIGHT);
        String reading = "0.110 s\nreference: 200.0 Hz\nyin: 400.0 Hz (+1200 cents)\ncounted in: octave up";
        assertThat(reader.find(":focus .tip").getText()).isEqualTo(reading);
        assertThat(reader.text("#announcement")).isEqualTo(reading);

        reader.press(Keys.END);
        assertThat(reader.text(":focus .tip")).contains("reference: not scored").doesNotContain("unvoiced");

        reader.press("++++++++++++");
        assertThat(reader.text(RECORDING + " .view"))
                .as("the floor of the zoom")
                .contains("1.950 to 2.000 s");
    }

    @Test
    void aRecordingZoomsRefitsAndFallsSilentWhenClosed() throws IOException {
        reader.open(page, false);
        reader.click(RECORDING, "song");
        assertThat(reader.colours(RECORDING)).contains(OCTAVE_UP);
        assertThat(axes(RECORDING).get(3)).isGreaterThan(400);

        reader.drag(RECORDING, 0.5, 0.75, false);
        assertThat(axes(RECORDING).get(0)).isCloseTo(1, within(0.01));
        assertThat(axes(RECORDING).get(1)).isCloseTo(1.5, within(0.01));
        assertThat(axes(RECORDING).get(3)).as("refitted, away from the error").isLessThan(230);
        assertThat(reader.colours(RECORDING)).doesNotContain(OCTAVE_UP);
        assertThat(reader.colours(RECORDING))
                .as("the spectrogram's darkest, beside the tone")
                .anyMatch(colour -> colour.matches("0,0,0,12\\d"));

        reader.click(RECORDING, "Whole");
        // In one script, so that the sound cannot end by itself first.
        assertThat(reader.script("""
                const host = document.querySelector(arguments[0]);
                const control = host.querySelector('.play');
                control.click();
                const before = control.textContent;
                const closed = new Promise(done => host.addEventListener('toggle', done));
                host.open = false;
                return closed.then(() => [before, control.textContent, playing === null].join());
                """, RECORDING)).isEqualTo("Stop,Play,true");
    }

    @Test
    void aFigureKeepsItsZoomAndItsFrontierFollowsTheLegend() throws IOException {
        reader.open(page, false);
        assertThat(axes(FIGURE).get(3)).isGreaterThan(90);
        reader.drag(FIGURE, 0.5, 0.51, false);
        List<Double> zoomed = axes(FIGURE);
        assertThat(zoomed.get(1) - zoomed.get(0)).as("the floor of the zoom").isBetween(2.5, 4.0);
        assertThat(zoomed.subList(2, 4)).as("refitted").allMatch(end -> end > 0 && end < 30);

        reader.click(FIGURE, "warp");
        assertThat(axes(FIGURE).subList(0, 2)).isEqualTo(zoomed.subList(0, 2));
        assertThat(axes(FIGURE).get(2)).as("refitted to yin").isGreaterThan(20);

        assertThat(series(FRONTIER, "frontier", "x")).containsExactly(2.0, 12.0);
        reader.click(FRONTIER, "warp");
        assertThat(series(FRONTIER, "frontier", "x")).containsExactly(2.0);
        assertThat(series(FRONTIER, "on the frontier", "x")).containsExactly(2.0);
    }

    @Test
    void tablesSortAndSearchAllOfTheirRows() throws IOException {
        reader.open(page, false);
        reader.click("#ranking", "CPU");
        assertThat(reader.texts("#ranking td:nth-child(2)"))
                .as("unknown last")
                .containsExactly("yin", "warp", SampleRun.AWKWARD);
        reader.click("#ranking", "CPU");
        assertThat(reader.texts("#ranking td:nth-child(2)")).containsExactly("warp", "yin", SampleRun.AWKWARD);

        reader.click("#recordings", "Pitch F1");
        assertThat(reader.texts("#files td:nth-child(2)")).hasSize(100).containsOnly("speech");
        reader.click("#files", "corpus");
        assertThat(reader.texts("#files td")).as("the best, which was row 401").startsWith("song", "singing");
        reader.click("#recordings .pager", "Next");
        assertThat(reader.text("#recordings .pager span")).isEqualTo("Rows 101 to 200 of 401");
        reader.find("#recordings .pager input").sendKeys("sing");
        assertThat(reader.texts("#files td:first-child")).containsExactly("song");
    }

    @Test
    void aPhoneSavesZoomsAndKeepsRowNamesInView() throws IOException {
        reader.open(page, true);
        assertThat((Long) reader.script("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(400);

        reader.script(
                "HTMLAnchorElement.prototype.click = function () { window.saved = this.download + ' ' + this.href; }");
        reader.click(FIGURE, "Save PNG");
        assertThat(reader.script("return saved")).asString().startsWith("Sliced.png data:image/png");

        reader.drag(FIGURE, 0.5, 0.9, true);
        assertThat(axes(FIGURE).get(0)).isCloseTo(10, within(0.5));

        List<Double> scrolled = reader.numbers("""
                const table = document.getElementById('ranking');
                table.parentElement.scrollLeft = 1000;
                return [table.parentElement.scrollLeft, table.querySelector('td.variant').getBoundingClientRect().left];
                """);
        assertThat(scrolled.get(0)).isGreaterThan(200);
        assertThat(scrolled.get(1)).isBetween(0.0, 80.0);
    }

    @Test
    void aRunOfVersionOneStillDrawsWhole() throws IOException {
        Path stored = Files.createDirectory(folder.resolve("stored"));
        Files.copy(
                Needs.projectRoot().resolve("reports/src/test/resources/run-version-1/results.json"),
                stored.resolve("results.json"));
        reader.open(RunFolder.redraw(stored), false);
        reader.click(RECORDING, "take 0");

        assertThat(reader.text(".lane")).contains(SampleRun.AWKWARD, "octave errors: 5");
        assertThat(reader.texts("figure .uplot"))
                .hasSameSizeAs(reader.texts("figure"))
                .hasSize(3);
        assertThat(axes("#speed figure").get(3))
                .as("with one error bar undefined")
                .isBetween(21.9, 40.0);
    }
}

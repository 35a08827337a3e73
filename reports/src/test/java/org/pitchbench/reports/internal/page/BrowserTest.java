package org.pitchbench.reports.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.pitchbench.reports.shared.data.Run;
import org.pitchbench.reports.shared.data.SampleRun;

class BrowserTest {
    private ChromeDriver browser;

    @Test
    void aReaderSortsOpensZoomsAndPlaysWithNoErrorAndNoNetwork(@TempDir Path folder) throws IOException {
        Run run = SampleRun.whole().withAccuracy(SampleRun.accuracy(2, List.of(SampleRun.detail("take 0", 10))));
        Path page = Files.writeString(folder.resolve("index.html"), Page.html(run));
        browser = Browser.start(folder.resolve("profile"));
        try {
            browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
            browser.get("about:blank");
            requests();
            browser.get(page.toUri().toString());
            sortsTheRanking();
            opensZoomsAndPlaysARecording();
            fitsAPhone();
            assertThat(script("return document.images.length")).isEqualTo(0L);
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
            assertThat(requests()).containsExactly(page.toUri().toString());
        } finally {
            browser.quit();
        }
    }

    private void sortsTheRanking() {
        assertThat(ranked()).containsExactly("warp", "yin", SampleRun.AWKWARD);
        WebElement byTime = browser.findElement(By.xpath("//table[@id='ranking']//button[starts-with(., 'CPU')]"));
        byTime.click();
        assertThat(ranked()).as("2 before 12, and unknown last").containsExactly("yin", "warp", SampleRun.AWKWARD);
        byTime.click();
        assertThat(ranked()).containsExactly("warp", "yin", SampleRun.AWKWARD);
    }

    private void opensZoomsAndPlaysARecording() {
        browser.findElement(By.cssSelector(".recording summary")).click();
        WebElement view = browser.findElement(By.xpath("//p[@class='view'][contains(., '0.000 to 10.000 s')]"));
        assertThat(browser.findElement(By.className("lane")).getText()).contains(SampleRun.AWKWARD, "octave error: 5");
        assertThat(drawn()).as("colours in the lane").contains("170,51,119");

        WebElement waveform = browser.findElement(By.cssSelector(".recording .u-over"));
        script("document.querySelector('.recording').scrollIntoView()");
        new Actions(browser, Duration.ZERO)
                .moveToElement(waveform)
                .clickAndHold()
                .moveByOffset(waveform.getSize().getWidth() / 4, 0)
                .release()
                .perform();
        String[] words = view.getText().split(" ", -1);
        assertThat(Double.parseDouble(words[1])).isCloseTo(5, within(0.05));
        assertThat(Double.parseDouble(words[3])).isCloseTo(7.5, within(0.05));
        assertThat(drawn()).as("the lane follows, away from the error").doesNotContain("170,51,119");

        WebElement play = browser.findElement(By.className("play"));
        assertThat(script("const play = document.querySelector('.play'); play.click(); return play.textContent"))
                .isEqualTo("Stop");
        script("playing?.stop()");
        assertThat(play.getText()).isEqualTo("Play");
        browser.findElement(By.xpath("//button[.='Whole']")).click();
        assertThat(view.getText()).contains("0.000 to 10.000 s");
    }

    private void fitsAPhone() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 400, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
        assertThat((Long) script("return document.documentElement.scrollWidth")).isLessThanOrEqualTo(400);
    }

    private List<String> ranked() {
        return browser.findElements(By.cssSelector("#ranking td:nth-child(2)")).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** The colours in the last lane, each as {@code red,green,blue}. */
    private List<String> drawn() {
        Object colours = script("""
                const canvas = [...document.querySelectorAll('.recording canvas')].pop();
                const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
                copy.drawImage(canvas, 0, 0);
                const pixels = copy.getImageData(0, 0, canvas.width, canvas.height).data;
                const colours = new Set();
                for (let i = 0; i < pixels.length; i += 4) if (pixels[i + 3] === 255) colours.add(pixels.slice(i, i + 3).join());
                return [...colours].join(' ');
                """);
        return List.of(colours.toString().split(" ", -1));
    }

    /** What the page has asked for since the last call, apart from data that it holds itself. */
    private List<String> requests() throws IOException {
        List<String> urls = new ArrayList<>();
        ObjectMapper json = new ObjectMapper();
        for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode event = json.readTree(entry.getMessage()).path("message");
            String url = event.at("/params/request/url").asText();
            if (event.path("method").asText().equals("Network.requestWillBeSent") && !url.startsWith("data:")) {
                urls.add(url);
            }
        }
        return urls;
    }

    private Object script(String code) {
        return browser.executeScript(code);
    }
}

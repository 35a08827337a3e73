package org.pitchbench.reports.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Someone who reads a page in a browser, with a mouse, a keyboard or a finger. */
final class Reader implements AutoCloseable {
    private final ChromeDriver browser;

    Reader(Path profile) {
        browser = Browser.start(profile);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(10));
        browser.get("about:blank");
    }

    /** Opens a page on a wide screen, or on a touch screen of 400 pixels. */
    void open(Path page, boolean phone) throws IOException {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", phone ? 400 : 1400, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", phone));
        requests();
        browser.get(page.toUri().toString());
    }

    WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return texts(selector).get(0);
    }

    List<String> texts(String selector) {
        Object texts =
                script("return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    /** Clicks the first button or summary with this text inside some part of the page. */
    void click(String inside, String label) {
        WebElement found = find(inside)
                .findElement(By.xpath(".//*[self::button or self::summary][starts-with(., '" + label + "')]"));
        centre(found);
        found.click();
        settle();
    }

    void choose(String selector, String value) {
        centre(find(selector));
        find(selector + " option[value='" + value + "']").click();
        settle();
    }

    void press(CharSequence... keys) {
        new Actions(browser, Duration.ZERO).sendKeys(keys).perform();
        settle();
    }

    /** Presses Tab until an element of this kind has the focus. */
    void tabTo(String selector) {
        for (int presses = 0;
                !Boolean.TRUE.equals(script("return document.activeElement.matches(arguments[0])", selector));
                presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(30);
            new Actions(browser, Duration.ZERO).sendKeys(Keys.TAB).perform();
        }
    }

    /** Drags across a plot, from one share of its width to another, with the mouse or a finger. */
    void drag(String plot, double from, double to, boolean finger) {
        centre(find(plot + " .u-over"));
        String box = "document.querySelector(arguments[0] + ' .u-over').getBoundingClientRect()";
        List<Double> at = numbers("const box = " + box + "; return [box.left, box.width, box.top + 30]", plot);
        double[] shares = {from, (from + to) / 2, to, to};
        for (int step = 0; step < shares.length; step++) {
            Map<String, Object> place = Map.of("x", at.get(0) + shares[step] * at.get(1), "y", at.get(2));
            if (finger) {
                String type = List.of("touchStart", "touchMove", "touchMove", "touchEnd")
                        .get(step);
                browser.executeCdpCommand(
                        "Input.dispatchTouchEvent",
                        Map.of("type", type, "touchPoints", step < 3 ? List.of(place) : List.of()));
            } else {
                Map<String, Object> event = new HashMap<>(place);
                event.put(
                        "type",
                        List.of("mousePressed", "mouseMoved", "mouseMoved", "mouseReleased")
                                .get(step));
                event.putAll(Map.of("button", "left", "clickCount", 1));
                browser.executeCdpCommand("Input.dispatchMouseEvent", event);
            }
        }
        settle();
    }

    /** The numbers in the array that a script returns. */
    List<Double> numbers(String code, Object... arguments) {
        return ((List<?>) script(code, arguments))
                .stream().map(each -> ((Number) each).doubleValue()).toList();
    }

    /** The colours of the last canvas in some part of the page, each as {@code red,green,blue,alpha}. */
    List<String> colours(String inside) {
        Object colours = script("""
                const canvas = [...document.querySelectorAll(arguments[0] + ' canvas')].pop();
                const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
                copy.drawImage(canvas, 0, 0);
                const pixels = new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
                return [...new Set(pixels)].map(pixel => new Uint8Array(Uint32Array.of(pixel).buffer).join()).join(' ');
                """, inside);
        return List.of(colours.toString().split(" ", -1));
    }

    List<LogEntry> errors() {
        return browser.manage().logs().get(LogType.BROWSER).getAll();
    }

    /** What the page has asked for since the last call, apart from data that it holds itself. */
    List<String> requests() throws IOException {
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

    Object script(String code, Object... arguments) {
        return browser.executeScript(code, arguments);
    }

    private void centre(WebElement element) {
        script("arguments[0].scrollIntoView({block: 'center'})", element);
    }

    private void settle() {
        browser.executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0]))");
    }

    @Override
    public void close() {
        browser.quit();
    }
}

package org.pitchbench.reports.internal.page;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.reports.shared.picture.Palette;
import org.pitchbench.scores.shared.FrameError;

/** Collects what the page's script draws. */
final class Drawings {
    /** All embedded recordings together stay under this, however many there are. */
    static final int MOST_RECORDING_BYTES = 8_000_000;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new SimpleModule().addSerializer(Double.class, new Compact()))
            .enable(SerializationFeature.WRITE_ENUMS_USING_INDEX)
            .build();

    /** An error bar on a series' point. */
    record Whisker(String series, double x, double low, double high) {}

    /** In a labelled plot, each lone point carries its series' name. */
    record Plot(Figure figure, List<Whisker> whiskers, boolean labelled) {}

    private final List<String> variants;
    private final List<Plot> plots = new ArrayList<>();
    private final List<RecordingDetail> recordings = new ArrayList<>();
    private long recordingBytes;

    Drawings(List<String> variants) {
        this.variants = variants;
    }

    /** Adds a plot, and gives its number. */
    int add(Plot plot) {
        plots.add(plot);
        return plots.size() - 1;
    }

    /** Adds a recording if there is room, and gives its number. */
    Optional<Integer> add(RecordingDetail recording) {
        int bytes = json(recording).length();
        if (recordingBytes + bytes > MOST_RECORDING_BYTES) {
            return Optional.empty();
        }
        recordingBytes += bytes;
        recordings.add(recording);
        return Optional.of(recordings.size() - 1);
    }

    /** JSON that is safe inside a script element. */
    String json() {
        Map<String, Object> all = new TreeMap<>(Map.of(
                "variants",
                variants,
                "colours",
                Palette.COLOURS,
                "styles",
                names(Series.Style.values()),
                "errors",
                names(FrameError.values()),
                "plots",
                plots,
                "recordings",
                recordings));
        return json(all).replace("<", "\\u003c");
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Enum::name).toList();
    }

    private static String json(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Single precision is finer than any screen, and a gap is null. */
    private static final class Compact extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (Float.isFinite(value.floatValue())) {
                out.writeNumber(value.floatValue());
            } else {
                out.writeNull();
            }
        }
    }
}

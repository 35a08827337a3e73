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
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitchbench.reports.internal.chart.Palette;
import org.pitchbench.reports.shared.data.Figure;
import org.pitchbench.reports.shared.data.RecordingDetail;
import org.pitchbench.reports.shared.data.Series;
import org.pitchbench.scores.shared.FrameError;

/** Collects what the page's scripts draw. */
final class Drawings {
    /** The embedded recordings stay under this together, however many there are. So do the examples. */
    static final int MOST_RECORDING_BYTES = 6_000_000;

    static final int MOST_EXAMPLE_BYTES = 3_000_000;

    /** A longer table is shown this many rows at a time. */
    static final int ROWS_OF_A_PAGE = 100;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new SimpleModule()
                    .addSerializer(Double.class, new Compact())
                    .addSerializer(double.class, new Compact()))
            .enable(SerializationFeature.WRITE_ENUMS_USING_INDEX)
            .build();

    /** With a frontier, each point carries its series' name, and the other series follow the points in view. */
    private record Plot(Figure figure, boolean frontier) {}

    /** Each row is the numbers of its cells, since most cells of a long table occur many times. */
    private record PackedTable(Collection<View.Cell> cells, List<int[]> rows) {}

    private record Kind(String name, String label, String meaning) {
        static Kind of(FrameError error) {
            return new Kind(error.name(), error.label(), error.meaning());
        }
    }

    private final Map<String, Object> all = new TreeMap<>();
    private final List<Plot> plots = new ArrayList<>();
    private final List<PackedTable> tables = new ArrayList<>();
    private final List<PackedRecording> recordings = new ArrayList<>();

    Drawings(List<String> variants) {
        all.put("variants", variants);
        all.put("colours", Palette.COLOURS);
        all.put("styles", Arrays.stream(Series.Style.values()).map(Enum::name).toList());
        all.put("errors", Arrays.stream(FrameError.values()).map(Kind::of).toList());
        all.put("parts", FrameError.PARTS.stream().map(Kind::of).toList());
        all.put("plots", plots);
        all.put("tables", tables);
        all.put("recordings", recordings);
    }

    /** Adds anything else that a script reads, under its name. */
    void put(String name, Object value) {
        all.put(name, value);
    }

    /** Adds a figure, and gives its number. */
    int add(Figure figure) {
        plots.add(new Plot(figure, false));
        return plots.size() - 1;
    }

    int addWithFrontier(Figure figure) {
        plots.add(new Plot(figure, true));
        return plots.size() - 1;
    }

    /** Adds the first recordings, as many as there is room for, and gives their numbers. */
    List<Integer> add(List<RecordingDetail> details, int mostBytes) {
        List<Integer> numbers = new ArrayList<>();
        long bytes = 0;
        for (RecordingDetail detail : details) {
            PackedRecording packed = PackedRecording.of(detail);
            bytes += json(packed).length();
            if (bytes > mostBytes) {
                break;
            }
            numbers.add(recordings.size());
            recordings.add(packed);
        }
        return numbers;
    }

    /** The grid itself if it is short. Otherwise its first rows, with all of them kept for the script to show. */
    View.Grid paged(View.Grid grid) {
        if (grid.rows().size() <= ROWS_OF_A_PAGE) {
            return grid;
        }
        Map<View.Cell, Integer> numbers = new LinkedHashMap<>();
        List<int[]> rows = grid.rows().stream()
                .map(row -> row.stream()
                        .mapToInt(cell -> numbers.computeIfAbsent(cell, unseen -> numbers.size()))
                        .toArray())
                .toList();
        tables.add(new PackedTable(numbers.keySet(), rows));
        return grid.firstRows(ROWS_OF_A_PAGE).with("data-table", Integer.toString(tables.size() - 1));
    }

    /** JSON that is safe inside a script element. */
    String json() {
        return json(all).replace("<", "\\u003c");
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
            float single = value.floatValue();
            if (!Float.isFinite(single)) {
                out.writeNull();
            } else if (single == (int) single) {
                out.writeNumber((int) single);
            } else {
                out.writeNumber(single);
            }
        }
    }
}

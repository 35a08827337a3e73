package org.pitchbench.reference.internal.track;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.pitchbench.engine.Row;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.Inputs;
import org.pitchbench.reference.internal.track.TextTable.Line;
import org.pitchbench.reference.internal.track.Title.Role;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** Reads a track from a table: our own CSV, MIREX, CREPE, a Praat listing, a spreadsheet's export. */
final class TableTracks {
    /** Fewer rows than this say too little of their unit or their order. */
    private static final int FEWEST_TO_JUDGE = 10;

    private static final double UNVOICED_FLAG = -1;
    private static final double LOWEST_LIKELY_HZ = 8;
    private static final Set<String> TOTALS = Set.of("total", "sum", "mean", "average");
    private static final List<String> CREPE_TITLES = List.of("time", "frequency", "confidence");

    private final TextFile file;
    private final TextTable table;
    private final ReadOptions options;
    private final Columns columns;
    private final Numbers numbers;
    private final double unitsPerSecond;
    private final PitchUnit pitchUnit;
    private final List<String> furtherNames;
    private final CheckedRows rows;
    private long lineWithoutConfidence;

    private TableTracks(TextFile file, TextTable table, ReadOptions options) {
        this.file = file;
        this.table = table;
        this.options = options;
        this.columns = Columns.of(file, table);
        this.numbers = new Numbers(file);
        List<Title> titles = table.titles();
        this.unitsPerSecond =
                titles.isEmpty() ? Double.NaN : titles.get(columns.time()).unitsPerSecond(file);
        this.pitchUnit =
                titles.isEmpty() ? PitchUnit.HERTZ : titles.get(columns.f0()).pitchUnit(file);
        this.furtherNames = columns.further().stream()
                .map(titles::get)
                .map(title -> title.names(Role.WEIGHT) ? Formats.WEIGHT : title.text())
                .toList();
        this.rows = new CheckedRows(file, "line", furtherNames);
    }

    static Track read(TextFile file, ReadOptions options) {
        List<BareColumn> timings = BareColumn.of(file, options);
        TextTable table = new TextTable(file, !timings.isEmpty());
        if (!timings.isEmpty() && timings.get(0).fits(table)) {
            return BareColumn.read(timings, file, table, options);
        }
        return new TableTracks(file, table, options).read();
    }

    private Track read() {
        table.forEach(this::add);
        Track track = rows.build();
        if (columns.isOwnFormat()) {
            return Gaps.fill(file, track, options.durationSeconds());
        }
        refuseUnlikely(track);
        return Gaps.fill(file, needsThreshold(track) ? thresholded(track) : track, options.durationSeconds());
    }

    private void add(Line line) {
        if (line.cell(columns.time()).isEmpty() && line.cell(columns.f0()).isEmpty()) {
            return;
        }
        requireWidth(line);
        refuseOtherLabel(line);
        double time = numbers.required(line.number(), line.cell(columns.time()), "time");
        double pitch = optional(line, columns.f0(), "F0");
        double hz = pitch == UNVOICED_FLAG ? 0 : pitchUnit.toHz(pitch);
        double guessHz = optional(line, columns.guess(), "guess");
        if (!(hz > 0) && guessHz > 0) {
            hz = -guessHz;
        }
        if (columns.voicing() != Columns.NONE && !saysVoiced(line)) {
            hz = -Math.abs(hz);
        }
        double[] further = new double[furtherNames.size()];
        for (int i = 0; i < further.length; i++) {
            String name = furtherNames.get(i);
            further[i] =
                    numbers.required(line.number(), line.cell(columns.further().get(i)), name);
            if (further[i] < 0 && name.equals(Formats.WEIGHT)) {
                throw file.refusal(line.number(), "the weight is negative", "Give 0 or more");
            }
        }
        double seconds = unitsPerSecond > 1 ? Decimals.round(time / unitsPerSecond, 9) : time;
        double confidence = optional(line, columns.confidence(), "confidence");
        if (hz > 0 && Double.isNaN(confidence) && lineWithoutConfidence == 0) {
            lineWithoutConfidence = line.number();
        }
        rows.add(line.number(), seconds, hz, confidence, further);
    }

    /** Where a name comes before the time, as in Sonic Annotator's CSV, a new one starts something else. */
    private void refuseOtherLabel(Line line) {
        String label = line.cell(0);
        if (columns.time() == 0 || columns.f0() == 0 || label.isEmpty() || rows.count() == 0) {
            return;
        }
        boolean other = table.titles().isEmpty()
                ? !Numbers.isNumber(label)
                        && !label.equals(table.sample().get(0).cell(0))
                : TOTALS.contains(label.toLowerCase(Locale.ROOT));
        if (other) {
            throw file.refusal(
                    line.number(),
                    Inputs.quote(label) + " starts another recording, or a total",
                    "Give one recording's rows alone");
        }
    }

    private void requireWidth(Line line) {
        boolean tooWide =
                IntStream.range(columns.width(), line.width()).anyMatch(column -> Numbers.isNumber(line.cell(column)));
        boolean mustBeFull = columns.isOwnFormat()
                || (table.hidesEmptyCells() && table.titles().size() > 2);
        if (tooWide || (mustBeFull && line.cells().size() < table.titles().size())) {
            throw file.refusal(
                    line.number(),
                    "has " + line.width() + " columns where the table has " + columns.width(),
                    "Correct the line; decimal commas need semicolons or tabs between columns");
        }
    }

    private double optional(Line line, int column, String what) {
        return column == Columns.NONE ? Double.NaN : numbers.orBlank(line.number(), line.cell(column), what);
    }

    private boolean saysVoiced(Line line) {
        return switch (line.cell(columns.voicing()).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "voiced" -> true;
            case "false", "no", "unvoiced" -> false;
            default -> {
                double voicing = optional(line, columns.voicing(), "voicing");
                yield voicing > 0 && voicing >= options.threshold();
            }
        };
    }

    /** A file that marks unvoiced rows itself has made its decision. CREPE makes none, but writes 0 for silence. */
    private boolean needsThreshold(Track track) {
        List<String> titles = table.titles().stream()
                .flatMap(title -> title.words().stream().limit(1))
                .toList();
        return columns.confidence() != Columns.NONE
                && columns.voicing() == Columns.NONE
                && (titles.containsAll(CREPE_TITLES) || Gaps.allVoiced(track));
    }

    private Track thresholded(Track track) {
        if (lineWithoutConfidence > 0) {
            throw file.refusal(
                    lineWithoutConfidence,
                    "the confidence is missing, so the voicing is unknown",
                    "Fill it in, or remove the column");
        }
        Track.Builder decided = Track.builder(furtherNames);
        double[] further = new double[furtherNames.size()];
        for (Row row : track) {
            Arrays.setAll(further, row::column);
            double hz = Math.max(row.f0Hz(), row.guessHz());
            boolean voiced = row.isVoiced() && row.confidence() >= options.threshold();
            decided.add(row.timeSeconds(), voiced ? hz : 0, row.confidence(), hz, further);
        }
        return decided.build();
    }

    /** These readings are possible, but far likelier to be wrong than right. */
    private void refuseUnlikely(Track track) {
        if (track.size() < FEWEST_TO_JUDGE) {
            return;
        }
        long line = table.sample().get(0).number();
        double stepSeconds = Gaps.medianStepSeconds(track);
        double highestHz =
                IntStream.range(0, track.size()).mapToDouble(track::f0Hz).max().orElseThrow();
        if (highestHz > 0 && highestHz < LOWEST_LIKELY_HZ) {
            throw file.refusal(
                    line,
                    "no F0 reaches " + Decimals.shortest(LOWEST_LIKELY_HZ) + " Hz, so the column holds something else",
                    "Put the titles 'time' and 'f0' above their columns");
        }
        if (stepSeconds == 0) {
            throw file.refusal(
                    line, "most rows repeat the time before them", "Give one pitch at a time, with more decimals");
        }
        if (stepSeconds >= 1 && Double.isNaN(unitsPerSecond)) {
            throw file.refusal(
                    line,
                    "the times step by " + Decimals.shortest(stepSeconds) + ", which may not be seconds",
                    "Title the columns 'time (ms)' or 'time (s)', and 'f0'");
        }
    }
}

package org.pitchbench.engine;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** F0 against time: an estimator's result, or a reference. Times never fall from one row to the next. Immutable. */
public final class Track implements Iterable<Row> {
    private static final int TIME = 0;
    private static final int F0 = 1;
    private static final int CONFIDENCE = 2;
    private static final int GUESS = 3;
    private static final int FIXED_COLUMNS = 4;

    private final List<String> columns;
    private final int width;
    private final int size;
    private final double[] cells;

    private Track(List<String> columns, int size, double[] cells) {
        this.columns = columns;
        this.width = FIXED_COLUMNS + columns.size();
        this.size = size;
        this.cells = cells;
    }

    /** Starts a track whose rows carry these columns beside the four that all have. */
    public static Builder builder(List<String> columns) {
        return new Builder(columns);
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    /** The time that a row describes. */
    public double timeSeconds(int row) {
        return cell(row, TIME);
    }

    /** A row's F0, or 0 if it is unvoiced. */
    public double f0Hz(int row) {
        return cell(row, F0);
    }

    /** Whether a row has a pitch. */
    public boolean isVoiced(int row) {
        return f0Hz(row) > 0;
    }

    /** The belief in a row's F0 or guess, 0 to 1. */
    public double confidence(int row) {
        return cell(row, CONFIDENCE);
    }

    /** An unvoiced row's best guess; 0 if it has none or is voiced. */
    public double guessHz(int row) {
        return cell(row, GUESS);
    }

    /** The names of the further columns, such as {@code slope} or a reference's {@code weight}. */
    public List<String> columns() {
        return columns;
    }

    /** A row's value in a further column, by its place in {@link #columns()}. */
    public double column(int row, int index) {
        return cell(row, FIXED_COLUMNS + Objects.checkIndex(index, columns.size()));
    }

    /** Every row's time, in a new array. */
    public double[] timesSeconds() {
        return copyOf(TIME);
    }

    /** Every row's F0, with 0 where it is unvoiced, in a new array. */
    public double[] f0sHz() {
        return copyOf(F0);
    }

    /** Every row's confidence, in a new array. */
    public double[] confidences() {
        return copyOf(CONFIDENCE);
    }

    /** Every row's guess, in a new array. */
    public double[] guessesHz() {
        return copyOf(GUESS);
    }

    /**
     * Every row's value in a further column, in a new array.
     *
     * @throws IllegalArgumentException if the name is not among {@link #columns()}
     */
    public double[] column(String name) {
        int index = columns.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("the track has no column '" + name + "', only " + columns);
        }
        return copyOf(FIXED_COLUMNS + index);
    }

    /** One row as an object. */
    public Row row(int row) {
        return new Row(
                timeSeconds(row),
                f0Hz(row),
                confidence(row),
                guessHz(row),
                Arrays.copyOfRange(cells, row * width + FIXED_COLUMNS, (row + 1) * width));
    }

    @Override
    public Iterator<Row> iterator() {
        return IntStream.range(0, size).mapToObj(this::row).iterator();
    }

    private double[] copyOf(int column) {
        return IntStream.range(0, size).mapToDouble(row -> cell(row, column)).toArray();
    }

    private double cell(int row, int column) {
        return cells[Objects.checkIndex(row, size) * width + column];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Track that
                && columns.equals(that.columns)
                && Arrays.equals(cells, 0, size * width, that.cells, 0, that.size * that.width);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, size, size == 0 ? 0 : f0Hz(size / 2));
    }

    @Override
    public String toString() {
        return "track of " + size + " rows";
    }

    /** Collects rows in order of time. Not thread-safe. */
    public static final class Builder {
        private static final double[] NO_COLUMNS = {};
        private static final int FIRST_CAPACITY_ROWS = 128;

        private final List<String> columns;
        private final int width;
        private double[] cells;
        private int size;

        private Builder(List<String> columns) {
            this.columns = List.copyOf(columns);
            this.width = FIXED_COLUMNS + columns.size();
            this.cells = new double[FIRST_CAPACITY_ROWS * width];
        }

        /** Adds a row that is certain: confidence 1 if voiced, and 0 with no guess if {@code f0Hz} is 0. */
        public Builder add(double timeSeconds, double f0Hz) {
            return add(timeSeconds, f0Hz, f0Hz > 0 ? 1 : 0, 0, NO_COLUMNS);
        }

        /** Adds a row, with one value for each further column. A voiced row's guess is dropped. */
        public Builder add(double timeSeconds, double f0Hz, double confidence, double guessHz, double... further) {
            if (!Double.isFinite(timeSeconds) || (size > 0 && timeSeconds < cells[(size - 1) * width + TIME])) {
                throw new IllegalArgumentException("row " + size + " cannot be at " + timeSeconds + " s");
            }
            if (!(f0Hz >= 0 && guessHz >= 0 && Double.isFinite(f0Hz + guessHz) && confidence >= 0 && confidence <= 1)) {
                throw new IllegalArgumentException("row " + size + " cannot have F0 " + f0Hz + ", guess " + guessHz
                        + " and confidence " + confidence);
            }
            if (further.length != columns.size()) {
                throw new IllegalArgumentException("row " + size + " has " + further.length + " values for " + columns);
            }
            int at = size * width;
            if (at == cells.length) {
                cells = Arrays.copyOf(cells, Math.multiplyExact(size + size / 2, width));
            }
            cells[at + TIME] = timeSeconds;
            cells[at + F0] = f0Hz;
            cells[at + CONFIDENCE] = confidence;
            cells[at + GUESS] = f0Hz > 0 ? 0 : guessHz;
            System.arraycopy(further, 0, cells, at + FIXED_COLUMNS, further.length);
            size++;
            return this;
        }

        /** The rows so far. The builder may go on; the track does not change. */
        public Track build() {
            return new Track(columns, size, cells);
        }
    }
}

package org.pitchbench.reports.shared.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.pitchbench.engine.spectrum.SpectralPitch;
import org.pitchbench.engine.spectrum.Spectrum;
import org.pitchbench.reports.internal.chart.HeatGrid;
import org.pitchbench.reports.internal.chart.HeatPanel;
import org.pitchbench.reports.shared.data.Axis;

/** Collects spectra for a picture in fixed memory: when its columns run out, each pair merges into the louder. */
public final class Spectrogram implements Consumer<Spectrum> {
    private static final int MOST_COLUMNS = 2_048;
    private static final float SILENT_DB = -300;

    private final double[] frequenciesHz;
    private final SpectrumView view;
    private final List<float[]> columns = new ArrayList<>();
    private long spectraPerColumn = 1;
    private long spectra;
    private double lastSeconds;

    public Spectrogram(double[] frequenciesHz, SpectrumView view) {
        this.frequenciesHz = frequenciesHz;
        this.view = view;
    }

    @Override
    public void accept(Spectrum spectrum) {
        if (spectra++ % spectraPerColumn == 0) {
            addColumn();
        }
        lastSeconds = spectrum.timeSeconds();
        float[] column = columns.get(columns.size() - 1);
        if (view.pitchesOnly()) {
            for (SpectralPitch pitch : view.pitches(spectrum)) {
                // A maximum is never at an end. The channels on both sides of it make a line thick enough to see.
                int found = Arrays.binarySearch(frequenciesHz, pitch.frequencyHz());
                int above = found < 0 ? -found - 1 : found;
                raise(column, above - 1, pitch.levelDb());
                raise(column, above, pitch.levelDb());
            }
        } else {
            for (int channel = 0; channel < column.length; channel++) {
                raise(column, channel, spectrum.levelDb(channel));
            }
        }
    }

    private void addColumn() {
        if (columns.size() == MOST_COLUMNS) {
            for (int i = 0; i < MOST_COLUMNS / 2; i++) {
                float[] merged = columns.get(2 * i);
                for (int channel = 0; channel < merged.length; channel++) {
                    raise(merged, channel, columns.get(2 * i + 1)[channel]);
                }
                columns.set(i, merged);
            }
            columns.subList(MOST_COLUMNS / 2, MOST_COLUMNS).clear();
            spectraPerColumn *= 2;
        }
        float[] column = new float[frequenciesHz.length];
        Arrays.fill(column, SILENT_DB);
        columns.add(column);
    }

    private static void raise(float[] column, int channel, double db) {
        column[channel] = Math.max(column[channel], (float) db);
    }

    /** The picture of the spectra so far. Its colours end at the highest level. */
    public HeatPanel panel(String title) {
        double stepSeconds = lastSeconds / Math.max(1, spectra - 1);
        double[] seconds = new double[columns.size()];
        Arrays.setAll(seconds, i -> (i * spectraPerColumn + (spectraPerColumn - 1) / 2.0) * stepSeconds);
        double topDb = SILENT_DB + view.depthDb();
        for (float[] column : columns) {
            for (float db : column) {
                topDb = Math.max(topDb, db);
            }
        }
        HeatGrid grid = new HeatGrid(
                "level (dB full scale)",
                seconds,
                frequenciesHz,
                columns.toArray(float[][]::new),
                topDb - view.depthDb(),
                topDb);
        return new HeatPanel(title, Axis.linear("time (s)"), Axis.log("frequency (Hz)"), grid, List.of());
    }
}

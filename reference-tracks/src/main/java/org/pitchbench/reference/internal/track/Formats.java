package org.pitchbench.reference.internal.track;

import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.TextFile;

/** Knows a track file's format by its content, and holds what all formats agree on. */
public final class Formats {
    public static final String WEIGHT = "weight";
    public static final String CSV_HEADER = "time,f0,confidence,guess";
    public static final int MOST_ROWS = 10_000_000;
    public static final int TIME_PLACES = 6;
    public static final int VALUE_PLACES = 4;

    /** A row's 32 bytes or more, twice while its array grows, and the text or a filled copy beside them. */
    private static final int HEAP_BYTES_PER_ROW = 200;

    private Formats() {}

    public static int mostRowsInMemory() {
        return (int) Math.min(MOST_ROWS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ROW);
    }

    public static Track read(TextFile file, ReadOptions options) {
        if (TonasFiles.recognises(file)) {
            return TonasFiles.read(file, options);
        }
        if (SvlFiles.recognises(file)) {
            return SvlFiles.read(file, options);
        }
        if (XmgFiles.recognises(file)) {
            return XmgFiles.read(file, options);
        }
        if (PraatFiles.recognises(file)) {
            return PraatFiles.readTrack(file);
        }
        if (JamsFiles.recognises(file)) {
            return JamsFiles.read(file, options);
        }
        return EstFiles.recognises(file) ? EstFiles.readTrack(file) : TableTracks.read(file, options);
    }

    public static String time(double seconds) {
        return Decimals.fixed(seconds, TIME_PLACES);
    }

    public static String value(double value) {
        return Decimals.fixed(value, VALUE_PLACES);
    }
}

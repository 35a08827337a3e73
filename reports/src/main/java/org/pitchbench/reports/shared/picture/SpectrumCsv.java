package org.pitchbench.reports.shared.picture;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.spectrum.FourierT;
import org.pitchbench.engine.spectrum.SpectralPitch;
import org.pitchbench.engine.spectrum.Spectrum;

/** Spectra as CSV. The headers are the format's version 1: {@code time} and each channel's Hz, or the one below. */
public final class SpectrumCsv {
    private static final String PITCH_HEADER = "time,frequency,level,line";
    private static final int TIME_PLACES = 6;
    private static final int HZ_PLACES = 3;
    private static final int DB_PLACES = 2;

    private SpectrumCsv() {}

    /** Writes a spectrum at a time. Settings are checked before any text. */
    public static void write(FourierT transform, Audio audio, SpectrumView view, Appendable out) {
        StringBuilder text = new StringBuilder(view.pitchesOnly() ? PITCH_HEADER : "time");
        if (!view.pitchesOnly()) {
            for (double hz : transform.frequenciesHz()) {
                Decimals.append(text.append(','), hz, HZ_PLACES);
            }
        }
        text.append('\n');
        transform.analyse(audio, spectrum -> {
            if (view.pitchesOnly()) {
                view.pitches(spectrum).forEach(pitch -> appendPitch(text, spectrum, pitch));
            } else {
                appendLevels(text, spectrum);
            }
            drain(text, out);
        });
        drain(text, out);
    }

    private static void drain(StringBuilder text, Appendable out) {
        try {
            out.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        text.setLength(0);
    }

    private static void appendPitch(StringBuilder text, Spectrum spectrum, SpectralPitch pitch) {
        Decimals.append(text, spectrum.timeSeconds(), TIME_PLACES).append(',');
        Decimals.append(text, pitch.frequencyHz(), HZ_PLACES).append(',');
        Decimals.append(text, pitch.levelDb(), DB_PLACES)
                .append(',')
                .append(pitch.line())
                .append('\n');
    }

    private static void appendLevels(StringBuilder text, Spectrum spectrum) {
        Decimals.append(text, spectrum.timeSeconds(), TIME_PLACES);
        for (int channel = 0; channel < spectrum.channels(); channel++) {
            Decimals.append(text.append(','), spectrum.levelDb(channel), DB_PLACES);
        }
        text.append('\n');
    }
}

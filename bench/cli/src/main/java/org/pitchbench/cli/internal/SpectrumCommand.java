package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.shared.options.Options;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.spectrum.Bandwidth;
import org.pitchbench.engine.spectrum.FourierT;
import org.pitchbench.reports.shared.picture.Pictures;
import org.pitchbench.reports.shared.picture.Spectrogram;
import org.pitchbench.reports.shared.picture.SpectrumCsv;
import org.pitchbench.reports.shared.picture.SpectrumView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "The Fourier-t spectrum or its spectral pitches, as CSV or a picture.", sortOptions = false)
final class SpectrumCommand extends Subcommand {
    private static final double HIGHEST_AUDIBLE_HZ = 20_000;
    private static final Pattern WIDTH = Pattern.compile("(-?(?:\\d+\\.?\\d*|\\.\\d+)) ?(cb|%|hz)");

    @Parameters(paramLabel = "INPUT", description = "A recording; - is standard input.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .csv, .png or .svg (default: print CSV).")
    @Nullable
    Path output;

    @Option(
            names = "--pitches",
            description = "The maxima over frequency, linked over time, in place of every channel.")
    boolean pitches;

    @Option(names = "--min", paramLabel = "HZ", description = "Lowest channel (default: 20).")
    double minHz = 20;

    @Option(names = "--max", paramLabel = "HZ", description = "Highest channel (default: 20000, or Nyquist if lower).")
    @Nullable
    Double maxHz;

    @Option(names = "--per-bark", paramLabel = "N", description = "Channels a Bark (default: 25).")
    int channelsPerBark = 25;

    @Option(
            names = "--bandwidth",
            paramLabel = "WIDTH",
            description = "In critical bands (0.1cb, the default), of the frequency (0.6%%), or fixed (6Hz).")
    String bandwidth = "0.1cb";

    @Option(names = "--hop", paramLabel = "MS", description = "Step between spectra (default: 10).")
    double hopMs = 10;

    @Option(names = "--smoothing", paramLabel = "MS", description = "Low-pass on the power (default: 0, none).")
    double smoothingMs;

    @Option(
            names = "--depth",
            paramLabel = "DB",
            description = "Range of the colours, and of the pitches kept under the strongest (default: 60).")
    double depthDb = 60;

    @Mixin
    Options.Reading reading;

    @Override
    public Integer call() {
        SpectrumView view = new SpectrumView(pitches, depthDb);
        Bandwidth width = width();
        Path target = StandardStreams.file(output);
        Destinations.requireUsable(input, target);
        refuseIf(
                target != null
                        && !Pictures.isPicture(target)
                        && !target.toString().toLowerCase(Locale.ROOT).endsWith(".csv"),
                target + " names no known format",
                "End it with .csv, .png or .svg");
        Audio audio = StandardStreams.audio(input, reading.channel);
        double topHz = maxHz == null ? Math.min(HIGHEST_AUDIBLE_HZ, audio.sampleRateHz() / 2.0) : maxHz;
        FourierT transform = FourierT.onBarkScale(minHz, topHz, channelsPerBark)
                .withBandwidth(width)
                .withStepMs(hopMs)
                .withSmoothingMs(smoothingMs);
        if (target != null && Pictures.isPicture(target)) {
            Spectrogram picture = new Spectrogram(transform.frequenciesHz(), view);
            transform.analyse(audio, picture);
            String caption = (pitches ? "Spectral pitches" : "Fourier-t spectrum") + ", bandwidth " + width;
            Pictures.write(target, String.valueOf(input.getFileName()), List.of(picture.panel(caption)));
        } else {
            StandardStreams.write(target, out(), out -> SpectrumCsv.write(transform, audio, view, out));
        }
        audio.warnings().forEach(this::warn);
        return Exit.SUCCESS;
    }

    private Bandwidth width() {
        Matcher parts = WIDTH.matcher(bandwidth.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new SettingsException(
                    "the bandwidth cannot be '" + bandwidth + "'",
                    "Give a number above 0 with its unit: 0.1cb, 6Hz or 0.6%");
        }
        return switch (parts.group(2)) {
            case "cb" -> Bandwidth.ofCriticalBand(Double.parseDouble(parts.group(1)));
            case "%" -> Bandwidth.ofFrequency(Double.parseDouble(parts.group(1) + "e-2"));
            default -> Bandwidth.ofHz(Double.parseDouble(parts.group(1)));
        };
    }
}

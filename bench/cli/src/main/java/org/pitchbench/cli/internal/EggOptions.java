package org.pitchbench.cli.internal;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitchbench.InputException;
import org.pitchbench.SettingsException;
import org.pitchbench.cli.internal.BatchPlan.Job;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.reference.shared.made.EggFiles;
import org.pitchbench.reference.shared.made.Labelled;
import org.pitchbench.reference.shared.made.Laryngograph;
import picocli.CommandLine.Option;

/** The options that say where a laryngograph signal is, and the labelling that follows from them. */
final class EggOptions {
    private static final int USUAL_CHANNEL = 2;
    private static final double MOST_DELAY_MS = 1000;

    @Option(
            names = "--egg-channel",
            paramLabel = "N",
            description = "The laryngograph's channel (default: a file such as name.egg.wav beside name.wav, or 2).")
    @Nullable
    Integer eggChannel;

    @Option(
            names = "--egg-delay",
            paramLabel = "MS",
            description = "How much later the microphone hears a closure (default: measured for each recording).")
    @Nullable
    Double delayMs;

    private final DoubleSummaryStatistics delaysMs = new DoubleSummaryStatistics();

    boolean isEmpty() {
        return eggChannel == null && delayMs == null;
    }

    void check(@Nullable Integer voiceChannel) {
        if (delayMs != null && !(Math.abs(delayMs) <= MOST_DELAY_MS)) {
            throw new SettingsException(
                    "the delay cannot be " + Decimals.shortest(delayMs) + " ms", "Give -1000 to 1000 ms");
        }
        if (eggChannel != null && eggChannel < 1) {
            throw new SettingsException("there is no channel " + eggChannel, "Count channels from 1");
        }
        if (eggChannel != null && eggChannel.equals(voiceChannel)) {
            throw sameChannel(eggChannel);
        }
    }

    private static SettingsException sameChannel(int channel) {
        return new SettingsException(
                "channel " + channel + " cannot be both the microphone and the laryngograph",
                "Give --channel and --egg-channel different numbers");
    }

    /** Leaves out the files that are another's laryngograph signal. */
    List<Job> recordings(List<Job> jobs) {
        Set<Path> signals =
                jobs.stream().flatMap(job -> EggFiles.of(job.input()).stream()).collect(Collectors.toSet());
        return jobs.stream()
                .filter(job -> !signals.contains(job.input().toAbsolutePath().normalize()))
                .toList();
    }

    Labelled label(Path file, @Nullable Integer voiceChannel, Settings settings, Consumer<String> warnings) {
        Optional<Path> beside = eggChannel == null ? EggFiles.of(file) : Optional.empty();
        int channel = eggChannel == null ? USUAL_CHANNEL : eggChannel;
        int microphone = voiceChannel != null ? voiceChannel : channel == 1 ? 2 : 1;
        Audio voice = Audio.open(file, microphone);
        if (beside.isEmpty() && voice.fileChannelCount() == 1) {
            throw new InputException(
                    file,
                    "is mono, and has no laryngograph file beside it",
                    "Put name.egg.wav beside name.wav, or use --from consensus");
        }
        if (beside.isEmpty() && channel == microphone) {
            throw sameChannel(channel);
        }
        Audio egg = beside.map(Audio::open).orElseGet(() -> Audio.open(file, channel));
        voice.warnings().forEach(warnings);
        beside.ifPresent(path -> egg.warnings().forEach(warnings));
        Laryngograph found = Laryngograph.of(
                file,
                voice,
                egg,
                settings,
                delayMs == null ? OptionalDouble.empty() : OptionalDouble.of(delayMs / 1000));
        synchronized (delaysMs) {
            delaysMs.accept(1000 * found.delaySeconds());
        }
        return found.labelled();
    }

    /** A clause on the delays so far; empty if nothing was labelled. */
    String delays() {
        String least = Decimals.fixed(delaysMs.getMin(), 1);
        String most = Decimals.fixed(delaysMs.getMax(), 1);
        return delaysMs.getCount() == 0
                ? ""
                : "; the microphone's delay is " + least + (least.equals(most) ? "" : " to " + most) + " ms";
    }
}

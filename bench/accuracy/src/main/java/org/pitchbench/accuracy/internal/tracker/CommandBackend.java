package org.pitchbench.accuracy.internal.tracker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchbench.SettingsException;
import org.pitchbench.accuracy.internal.worker.Workplace;
import org.pitchbench.accuracy.shared.tracker.Digest;
import org.pitchbench.accuracy.shared.tracker.TrackerFailure;
import org.pitchbench.accuracy.shared.tracker.TrackerInput;
import org.pitchbench.engine.Track;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.shared.io.Decimals;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.shared.ReadOptions;
import org.pitchbench.reference.shared.track.TrackFiles;

/** A user's program, called by a template such as {@code python3 'my tracker.py' {input} {output}}. */
public final class CommandBackend extends Program {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(input|output|min|max|hop)}");

    private final String template;
    private final CommandWords command;
    private final Optional<String> version;

    /**
     * Nothing shows what a program reads, imports or starts, so it has a version only if the user has declared that.
     *
     * @param declared a digest of the files that it is made of
     */
    public CommandBackend(String template, Workplace workplace, Optional<String> declared, TimeLimit limit) {
        super(workplace, limit);
        this.template = template;
        if (!template.contains("{input}")) {
            throw new SettingsException(
                    "the command '" + template + "' has no {input}", "Write {input} where the WAV file's path goes");
        }
        this.command = new CommandWords(template, workplace.folder());
        this.version = declared.map(
                files -> new Digest().text(files).text(command.digest()).hex());
    }

    @Override
    List<String> prepare(TrackerInput input, TempFolder scratch) {
        String name = input.recording().substring(input.recording().lastIndexOf('/') + 1);
        Map<String, String> values = Map.of(
                "input",
                        WavWriter.writeUnclipped(scratch.file(name + ".wav"), input.audio())
                                .toString(),
                "output", scratch.file(OUTPUT_FILE).toString(),
                "min", Decimals.shortest(input.settings().minHz()),
                "max", Decimals.shortest(input.settings().maxHz()),
                "hop", Decimals.shortest(input.settings().hopMs()));
        return command.words().stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), ""))))
                .toList();
    }

    @Override
    Track collect(TrackerInput input, TempFolder scratch) {
        Path output = scratch.file(template.contains("{output}") ? OUTPUT_FILE : STANDARD_OUTPUT);
        if (!Files.exists(output)) {
            throw new TrackerFailure("exited without writing {output}");
        }
        return TrackFiles.read(output, ReadOptions.DEFAULT.withDurationSeconds(input.audio()::durationSeconds));
    }

    @Override
    public String description() {
        return template;
    }

    @Override
    public boolean seesNames() {
        return true;
    }

    @Override
    public Optional<String> version() {
        return version;
    }
}

package org.pitchbench.reference.internal.corpus;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.pitchbench.engine.Audio;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.internal.io.Inputs;
import org.pitchbench.reference.internal.track.MarkFiles;
import org.pitchbench.reference.internal.track.TrackFiles;

/** Finds the corpora in folders. */
public final class Corpora {
    private Corpora() {}

    public static Corpus open(Path folder) {
        return open(folder, CorpusOptions.DEFAULT);
    }

    public static Corpus open(Path folder, CorpusOptions options) {
        List<CorpusEntry> entries = new ArrayList<>();
        for (Path file : list(folder)) {
            String name = String.valueOf(file.getFileName());
            if (name.endsWith(".wav")) {
                name = name.substring(0, name.length() - 4);
                Path f0 = folder.resolve(name + ".f0.csv");
                Path marks = folder.resolve(name + ".gci.csv");
                Matcher speaker =
                        options.speaker() == null ? null : options.speaker().matcher(name);
                entries.add(new CorpusEntry(
                        name,
                        () -> Audio.open(file),
                        Files.exists(f0) ? () -> TrackFiles.read(f0) : null,
                        Files.exists(marks) ? () -> MarkFiles.read(marks) : null,
                        speaker != null && speaker.find() ? speaker.group(Math.min(1, speaker.groupCount())) : null,
                        file));
            }
        }
        Properties stated = new Properties();
        Path file = folder.resolve("corpus.properties");
        try {
            stated.load(new StringReader(Files.exists(file) ? Files.readString(file) : ""));
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
        Settings settings = Settings.DEFAULT.withRange(
                Double.parseDouble(stated.getProperty("min", "50")),
                Double.parseDouble(stated.getProperty("max", "1100")));
        return new Corpus(String.valueOf(folder.toAbsolutePath().normalize().getFileName()), settings, entries);
    }

    public static List<Corpus> openAll(Path folder) {
        return openAll(folder, CorpusOptions.DEFAULT);
    }

    /** Each corpus in a folder of corpora, by name; or the folder alone, if it is itself one. */
    public static List<Corpus> openAll(Path folder, CorpusOptions options) {
        Corpus itself = open(folder, options);
        return itself.entries().isEmpty()
                ? list(folder).stream()
                        .filter(Files::isDirectory)
                        .map(each -> open(each, options))
                        .toList()
                : List.of(itself);
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw Inputs.unreadable(folder, e);
        }
    }
}

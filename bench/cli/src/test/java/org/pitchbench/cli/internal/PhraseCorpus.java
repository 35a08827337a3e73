package org.pitchbench.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitchbench.engine.shared.audio.WavWriter;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reference.shared.track.TrackFiles;
import org.pitchbench.reports.shared.RunFolder;
import org.pitchbench.reports.shared.data.Run;

/** A corpus of three phrases on disk, and calls of the commands that score it. */
final class PhraseCorpus {
    static final int RECORDINGS = 3;

    final Path corpus;
    final Path output;
    private final Path folder;

    PhraseCorpus(Path folder) {
        this.folder = folder;
        corpus = folder.resolve("phrases");
        output = folder.resolve("out");
        for (int i = 0; i < RECORDINGS; i++) {
            WavWriter.write16(corpus.resolve(name(i) + ".wav"), Phrases.samples(i), Phrases.RATE_HZ);
            TrackFiles.write(corpus.resolve(name(i) + ".f0.csv"), Phrases.track(i, 0));
        }
    }

    /** A shell would split and expand it. */
    static String name(int number) {
        return "take $" + number + " {output}";
    }

    Answer compare(Object... more) {
        return Answer.call("compare", "--corpus", corpus, "-o", output, more, "--no-timing");
    }

    Answer timedCompare(Object... more) {
        return Answer.call("compare", "--corpus", corpus, "-o", output, more);
    }

    Run run() {
        return RunFolder.read(output);
    }

    double f1(String variant) {
        return run().accuracy().ranking().stream()
                .filter(row -> row.variant().equals(variant))
                .findFirst()
                .orElseThrow()
                .pooled()
                .f1();
    }

    /** A folder of the true tracks, moved later. */
    Path tracks(String name, double shiftSeconds) {
        for (int i = 0; i < RECORDINGS; i++) {
            TrackFiles.write(folder.resolve(name).resolve(name(i) + ".csv"), Phrases.track(i, shiftSeconds));
        }
        return folder.resolve(name);
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.pitchbench.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.pitchbench.engine.internal.decode.WavWriter;
import org.pitchbench.engine.testing.Phrases;
import org.pitchbench.reference.internal.track.TrackFiles;
import org.pitchbench.reports.internal.data.Run;
import org.pitchbench.reports.internal.folder.RunFolder;

/** A corpus of three phrases on disk, and calls of the commands that score it. */
final class Scoring {
    static final int RECORDINGS = 3;

    final Path corpus;
    final Path output;
    private final Path folder;

    record Answer(int status, String out, String err) {}

    Scoring(Path folder) {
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

    static Answer call(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.of(words).map(Object::toString).toArray(String[]::new);
        int status = Pitchbench.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Answer(status, out.toString(), err.toString());
    }

    Answer compare(Object... more) {
        return timedCompare(
                Stream.concat(Stream.of(more), Stream.of("--no-timing")).toArray());
    }

    Answer timedCompare(Object... more) {
        return call(Stream.concat(Stream.of("compare", "--corpus", corpus, "-o", output), Stream.of(more))
                .toArray());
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

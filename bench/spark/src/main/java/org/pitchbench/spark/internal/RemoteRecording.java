package org.pitchbench.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.options.PlanOptions;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.Corpora;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusOptions;
import org.pitchbench.reference.shared.FolderListing;
import org.pitchbench.reference.shared.corpus.CorpusProperties;
import org.pitchbench.reference.shared.corpus.Pairing;

/**
 * The files of one recording of a corpus on a Hadoop file system.
 *
 * @param files their paths under the corpus: the audio first, then its truth and the corpus's properties
 * @param state their sizes and times, which tell whether finished work still holds
 */
record RemoteRecording(String folder, String corpus, String name, List<String> files, String state)
        implements Serializable {
    /** Pairs a folder's files by their names, as the local runner does. What is left over joins the problems. */
    static List<RemoteRecording> list(Store store, org.apache.hadoop.fs.Path folder, List<String> problems)
            throws IOException {
        Path root = LocalFiles.named(folder.getName());
        Map<Path, FileStatus> files = new TreeMap<>();
        for (FileStatus file : store.filesUnder(folder)) {
            files.put(
                    root.resolve(LocalFiles.named(file.getPath()
                            .toUri()
                            .getPath()
                            .substring(folder.toUri().getPath().length())
                            .replaceFirst("^/", ""))),
                    file);
        }
        FolderListing listing = new FolderListing(root, List.copyOf(files.keySet()), List.of());
        Pairing pairing = new Pairing(listing);
        problems.addAll(pairing.problems());
        List<RemoteRecording> recordings = new ArrayList<>();
        for (Pairing.Pair pair : pairing.pairs()) {
            List<Path> own = Stream.of(
                            pair.audio(),
                            pair.f0(),
                            pair.closures(),
                            pair.notes(),
                            root.resolve(CorpusProperties.FILE_NAME))
                    .filter(file -> file != null && files.containsKey(file))
                    .toList();
            String state = own.stream().map(files::get).map(Store::state).collect(Collectors.joining(", "));
            recordings.add(new RemoteRecording(
                    folder.toString(),
                    root.toString(),
                    pair.name(),
                    own.stream().map(listing::nameOf).toList(),
                    state));
        }
        if (recordings.isEmpty()) {
            throw new InputException(
                    folder, "holds no recording with a reference", "Put name.f0.csv beside each name.wav");
        }
        return recordings;
    }

    String address() {
        return folder + "/" + files.get(0);
    }

    /** Copies the files, and opens them as the local runner would: as a corpus, of this recording alone. */
    Corpus fetch(Store store, TempFolder scratch, PlanOptions asked) {
        Path copy = Store.copies(scratch).resolve(LocalFiles.named(corpus));
        files.forEach(file ->
                store.fetch(new org.apache.hadoop.fs.Path(folder + "/" + file), copy.resolve(LocalFiles.named(file))));
        return Corpora.open(copy, new CorpusOptions(asked.analysis.channel, asked.data.speaker));
    }
}

package org.pitchbench.spark.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitchbench.InputException;
import org.pitchbench.accuracy.shared.options.PlanOptions;
import org.pitchbench.engine.Settings;
import org.pitchbench.engine.shared.io.TempFolder;
import org.pitchbench.reference.Corpus;
import org.pitchbench.reference.CorpusEntry;

/** Corpora as the driver knows them: by name. It copies a recording only when the report shows an excerpt of it. */
final class RemoteCorpora implements AutoCloseable {
    private static final int MOST_TRIES = 100;

    private final Store store;
    private final PlanOptions asked;
    private final List<RemoteRecording> recordings = new ArrayList<>();
    private final List<Corpus> corpora = new ArrayList<>();
    private final List<TempFolder> scratches = new ArrayList<>();
    private final Map<RemoteRecording, Corpus> fetched = new HashMap<>();

    RemoteCorpora(Store store, PlanOptions asked) {
        this.store = store;
        this.asked = asked;
    }

    void add(String folder) throws IOException {
        List<String> problems = new ArrayList<>();
        List<RemoteRecording> listed = RemoteRecording.list(store, store.qualified(folder), problems);
        List<CorpusEntry> entries = listed.stream()
                .map(each -> CorpusEntry.of(
                        each.name(),
                        () -> entry(each).audio(),
                        () -> entry(each).reference()))
                .toList();
        corpora.add(new Corpus(listed.get(0).corpus(), asked.analysis.over(settings(listed)), entries, problems));
        recordings.addAll(listed);
    }

    /** Any one recording that can be copied brings the corpus's properties with it. */
    private Settings settings(List<RemoteRecording> listed) {
        for (RemoteRecording recording : listed.subList(0, Math.min(listed.size() - 1, MOST_TRIES))) {
            try {
                return alone(recording).settings();
            } catch (InputException e) {
                // Its task lists it.
            }
        }
        return alone(listed.get(listed.size() - 1)).settings();
    }

    private CorpusEntry entry(RemoteRecording recording) {
        return alone(recording).entries().get(0);
    }

    private synchronized Corpus alone(RemoteRecording recording) {
        return fetched.computeIfAbsent(recording, key -> {
            TempFolder scratch = new TempFolder();
            scratches.add(scratch);
            return recording.fetch(store, scratch, asked);
        });
    }

    List<Corpus> corpora() {
        return corpora;
    }

    List<RemoteRecording> recordings() {
        return recordings;
    }

    @Override
    public synchronized void close() {
        scratches.forEach(TempFolder::close);
    }
}

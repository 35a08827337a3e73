package org.pitchbench.accuracy.internal.tracker;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.Track;
import org.pitchbench.reference.Tracks;

class TrackFolderTest {
    @ParameterizedTest
    @ValueSource(strings = {".csv", ".f0.csv", ".txt", ".mirex", ".tsv", ".PitchTier", ".est", ".f0", ".jams", ".json"})
    void findsATrackUnderEveryNameThatWeWrite(String ending, @TempDir Path folder) {
        Track.Builder track = Track.builder(List.of());
        track.add(0, 110, 1, 0);
        Tracks.write(folder.resolve("take" + ending), track.build());

        assertThat(Tracks.read(new TrackFolder(folder).require("take")).f0Hz(0)).isEqualTo(110);
    }
}

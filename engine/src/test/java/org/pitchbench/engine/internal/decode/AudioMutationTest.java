package org.pitchbench.engine.internal.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchbench.engine.internal.decode.Containers.resource;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.pitchbench.engine.testing.Mutations;

class AudioMutationTest {
    @Test
    void aMutantOfAnyContainerIsReadOrRefused() throws IOException {
        Map<String, byte[]> files = Containers.all();
        for (int bits : new int[] {16, 24, 32}) {
            files.put("FLAC " + bits, resource("stereo-" + bits + ".flac"));
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Mutations.survive(file.getKey(), file.getValue(), AudioMutationTest::decode);
        }
    }

    private static void decode(byte[] file) throws IOException {
        Optional<Source> source = AudioFiles.builtIn("take", new Bytes.InMemory(file));
        if (source.isPresent()) {
            Signal signal = new DecodedSignal("take", source.get(), OptionalInt.empty());
            long[] seen = {0};
            signal.replay((samples, offset, count) -> seen[0] += count);
            assertThat(seen[0]).isEqualTo(signal.sampleCount());
            assertThat(signal.peak()).isFinite();
        }
    }
}

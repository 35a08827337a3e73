package org.pitchbench.engine.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchbench.engine.shared.io.Inputs;

/** NIST SPHERE files, whose header is lines of {@code name -type value}. */
final class SphereHeader {
    private static final int MOST_HEADER_BYTES = 1 << 16;
    private static final String HEADER_SIZE = "header size";

    private final String name;
    private final Map<String, String> fields = new HashMap<>();

    private SphereHeader(String name, String text) {
        this.name = name;
        int end = text.indexOf("end_head");
        if (end < 0) {
            throw Refusals.cutHeader(name);
        }
        List<String> lines = text.substring(0, end).lines().toList();
        fields.put(HEADER_SIZE, lines.size() > 1 ? lines.get(1).strip() : "");
        for (String line : lines) {
            String[] words = line.strip().split("\\s+", 3);
            if (words.length == 3) {
                fields.put(words[0], words[2]);
            }
        }
        if (number(HEADER_SIZE) < end) {
            throw Refusals.damaged(name, "the header claims that the audio starts inside it");
        }
    }

    /** Empty if the samples are compressed. */
    static Optional<PcmLayout> read(String name, Bytes bytes) throws IOException {
        return new SphereHeader(name, new String(bytes.at(0, MOST_HEADER_BYTES), ISO_8859_1)).layout();
    }

    private Optional<PcmLayout> layout() {
        Optional<Encoding> encoding = switch (fields.getOrDefault("sample_coding", "pcm")) {
            case "pcm" -> Encoding.signed((long) number("sample_n_bytes"));
            case "ulaw", "mu-law" -> Optional.of(Encoding.MU_LAW);
            case "alaw" -> Optional.of(Encoding.A_LAW);
            default -> Optional.empty();
        };
        if (encoding.isEmpty()) {
            return Optional.empty();
        }
        int sampleBytes = encoding.get().byteCount;
        long channels = fields.containsKey("channel_count") ? (long) number("channel_count") : 1;
        double frames = fields.containsKey("sample_count") ? number("sample_count") : 0;
        return Optional.of(new PcmLayout(
                encoding.get(),
                sampleBytes == 1 ? ByteOrder.BIG_ENDIAN : order(),
                channels,
                number("sample_rate"),
                (long) number(HEADER_SIZE),
                frames == 0 ? PcmLayout.TO_THE_END : (long) (frames * (double) channels * sampleBytes)));
    }

    private ByteOrder order() {
        String format = fields.getOrDefault("sample_byte_format", "");
        return switch (format) {
            case "01", "012", "0123" -> ByteOrder.LITTLE_ENDIAN;
            case "10", "210", "3210" -> ByteOrder.BIG_ENDIAN;
            default -> throw Refusals.damaged(name, "the header's sample_byte_format is " + Inputs.quote(format));
        };
    }

    private double number(String field) {
        String text = fields.getOrDefault(field, "");
        if (!text.matches("\\d{1,15}(\\.\\d*)?")) {
            throw Refusals.damaged(name, "the header's " + field + " is " + Inputs.quote(text) + ", not a number");
        }
        return Double.parseDouble(text);
    }
}

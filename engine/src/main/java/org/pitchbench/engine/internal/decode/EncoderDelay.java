package org.pitchbench.engine.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How much later than its original a lossy stream decodes, where its container does not tell ffmpeg what to drop.
 *
 * @param samples what to drop from the start, if the encoder signed the stream
 * @param isKnown false if there is a delay and nothing tells its length
 */
record EncoderDelay(int samples, boolean isKnown) {
    private static final EncoderDelay NONE = new EncoderDelay(0, true);
    private static final EncoderDelay UNKNOWN = new EncoderDelay(0, false);

    /** LAME's 576 samples, and the 529 of every MP3 decoder. */
    private static final EncoderDelay LAME_MP3 = new EncoderDelay(1105, true);

    /** Other AAC encoders delay by 1,600 to 2,624 samples. */
    private static final EncoderDelay FFMPEG_AAC = new EncoderDelay(1024, true);

    /** Lossless codecs, those that code sample by sample, and Vorbis, whose decoder drops its own first block. */
    private static final Pattern UNDELAYED = Pattern.compile(
            "(ad)?pcm_.*|.*_dpcm|dsd_.*|flac|alac|ape|wavpack|tta|tak|shorten|mlp|truehd|wmalossless|mp4als|gsm(_ms)?|vorbis");

    private static final Pattern CODEC = Pattern.compile("(?m)^#codec_id 0: (\\S+)");

    /** A packet before time 0, or one with ten bytes of side data, which is ffmpeg's order to skip samples. */
    private static final Pattern TRIMMED = Pattern.compile("(?m)^0, *-|S=\\d+,(.*,)? *10\\b");

    private static final int SEARCHED_BYTES = 1 << 16;

    /** @param listing ffmpeg's {@code framecrc} of the stream's first packet */
    static EncoderDelay of(String listing, byte[] firstPacket, Bytes file) throws IOException {
        Matcher named = CODEC.matcher(listing);
        String codec = named.find() ? named.group(1) : "";
        if (UNDELAYED.matcher(codec).matches() || TRIMMED.matcher(listing).find()) {
            return NONE;
        }
        return switch (codec) {
            case "aac" -> holds(firstPacket, "Lavc") ? FFMPEG_AAC : UNKNOWN;
            // LAME pads frames with its name, the last one above all.
            case "mp3" ->
                holds(file.at(0, SEARCHED_BYTES), "LAME3.")
                                || holds(file.at(file.size() - SEARCHED_BYTES, SEARCHED_BYTES), "LAME3.")
                        ? LAME_MP3
                        : UNKNOWN;
            // Opus states its delay in a header, which only MPEG-TS, with its time base of 90 kHz, leaves out.
            case "opus" -> listing.contains("#tb 0: 1/90000") ? UNKNOWN : NONE;
            default -> UNKNOWN;
        };
    }

    private static boolean holds(byte[] bytes, String signature) {
        return new String(bytes, ISO_8859_1).contains(signature);
    }

    /** The decoded samples without the delay. */
    PcmLayout trim(PcmLayout decoded, long fileBytes) {
        long delayBytes = samples * decoded.channels() * decoded.encoding().byteCount;
        return samples == 0
                ? decoded
                : new PcmLayout(
                        decoded.encoding(),
                        decoded.order(),
                        decoded.channels(),
                        decoded.rateHz(),
                        Math.min(fileBytes, decoded.offset() + delayBytes),
                        PcmLayout.TO_THE_END);
    }
}

/** Audio files as blocks of samples: the containers, the FLAC decoder, ffmpeg, and the mix of channels. */
@NullMarked
package org.pitchbench.engine.internal.decode;

import org.jspecify.annotations.NullMarked;

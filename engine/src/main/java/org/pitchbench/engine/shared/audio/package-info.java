/** What other modules need of audio files. */
@NullMarked
package org.pitchbench.engine.shared.audio;

import org.jspecify.annotations.NullMarked;

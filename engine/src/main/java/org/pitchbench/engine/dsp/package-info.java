/**
 * The stages that the engine's own estimators are made of, for plugins to use as well.
 *
 * <p>A {@link org.pitchbench.engine.dsp.FrameAnalysis} filters and decimates the signal to a
 * {@link org.pitchbench.engine.dsp.Band}, and cuts it into frames. A {@link org.pitchbench.engine.dsp.FrameAnalyser}
 * measures each frame, for example with {@link org.pitchbench.engine.dsp.Periodicity}. Its results go in order to a
 * {@link org.pitchbench.engine.dsp.FrameConsumer}, such as a {@link org.pitchbench.engine.dsp.PathSearch}.
 *
 * <p>Unless it says that it is immutable, an object here holds scratch space and belongs to one thread. None
 * allocates for each frame.
 */
@NullMarked
package org.pitchbench.engine.dsp;

import org.jspecify.annotations.NullMarked;

/** The backends: estimators, plugins, workers, programs and folders of tracks. */
@NullMarked
package org.pitchbench.accuracy.internal.tracker;

import org.jspecify.annotations.NullMarked;

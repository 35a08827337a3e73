/** The notes of a melody. */
@NullMarked
package org.pitchbench.engine.notes;

import org.jspecify.annotations.NullMarked;

/** The stages from a recording and its track to notes. */
@NullMarked
package org.pitchbench.engine.internal.notes;

import org.jspecify.annotations.NullMarked;

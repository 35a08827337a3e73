/** One class for each track format, and the table reader that most of them share. */
@NullMarked
package org.pitchbench.reference.internal.track;

import org.jspecify.annotations.NullMarked;

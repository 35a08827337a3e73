/** What only the opening of a corpus needs. */
@NullMarked
package org.pitchbench.reference.internal.corpus;

import org.jspecify.annotations.NullMarked;

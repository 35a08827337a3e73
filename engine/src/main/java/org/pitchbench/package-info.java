/** The two errors that callers can act on: bad input, and a wrong call. */
@NullMarked
package org.pitchbench;

import org.jspecify.annotations.NullMarked;

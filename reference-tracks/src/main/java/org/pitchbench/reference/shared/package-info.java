/** What every part of this module takes: a file's text, a folder's files, and seeded draws. */
@NullMarked
package org.pitchbench.reference.shared;

import org.jspecify.annotations.NullMarked;

/** Made references where they meet trackers: the vote, and what a report must say of it. */
@NullMarked
package org.pitchbench.accuracy.shared.made;

import org.jspecify.annotations.NullMarked;

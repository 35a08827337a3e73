/** What the operating system makes hard: half-written files, process trees and their time. */
@NullMarked
package org.pitchbench.engine.internal.system;

import org.jspecify.annotations.NullMarked;

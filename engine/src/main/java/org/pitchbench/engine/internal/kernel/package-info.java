/**
 * The inner loops, as a vector and a scalar twin. Both add in the same order, so they give the same bits.
 *
 * <p>Classes that import the incubator module are named {@code Vector*}. They compile apart, because the module's
 * warning would fail the build, and they are loaded by name.
 *
 * <p>What makes a loop fast:
 *
 * <ul>
 *   <li>Decimating first gains the most, since direct work falls with the square of the rate.
 *   <li>Warping reads through a precomputed table. A vector gather is far slower.
 *   <li>Correlation is bound by its loads, so samples that lie 16 apart share theirs. The JIT merges only some repeated
 *       loads, so the sharing is spelled out.
 *   <li>A loop needs eight sums to keep the multiply-add units busy, and ten are a little better. The JIT may load all
 *       of a turn's values first, so sums and values together must fit in AVX2's 16 registers. If one sum is kept in
 *       memory, the loop takes two or three times as long.
 *   <li>A loop that counts down to 0 can lose its bounds checks where one that counts up keeps them. Those checks also
 *       make the JIT keep sums in memory, in some JVMs and not in others.
 *   <li>Moving values into and out of lanes costs about as much as their FFT, so a batch, with one frame in each lane,
 *       stays in lanes for as many stages as it can. A batch costs the same however few lanes it fills.
 *   <li>A small network is bound by loading its weights, so each load serves four candidates.
 *   <li>{@code reduceLanes} may add in any order, and changes it once compiled, so sums across lanes are spelled out.
 * </ul>
 *
 * <p>What makes JDK 17 box vectors, which is several times slower:
 *
 * <ul>
 *   <li>Two species in one process. Every loop uses {@code VectorWidth.SPECIES}, and an ArchUnit test holds that.
 *   <li>A loaded vector that is carried from one turn of a loop to the next, eight sums that are carried through two
 *       nested loops, or a method called on a sum in its loop. So sums grow as {@code term.add(sum)}, and start from
 *       {@code FloatVector.zero} rather than a constant.
 *   <li>Over about 50 vector operations in one method, with all that is inlined into it. So large loops, and stages of
 *       several small ones, are called through {@code NoInline}. This may strike only one JVM in thirty, which the
 *       allocation gate would miss: after changing a kernel, run {@code pitchbench speed --mode boxing}.
 * </ul>
 *
 * <p>The choice between direct correlation and the FFT is a fixed rule, so that results are the same on every machine.
 * It rests on these times, in microseconds, for a frame of half the transform's length at as many lags. Each is the
 * best of 30 slices of thread processor time, on JDK 17 and an AMD EPYC with AVX2.
 *
 * <pre>
 * points                                       256   512  1024  2048  4096
 * direct kernel                               0.42  1.56   6.1    24    98
 * vector FFT, autocorrelation of a batch      0.46  0.81   2.1   4.1    11
 * JTransforms, cross-correlation of one frame  3.1   6.5    13    28    58
 * </pre>
 */
@NullMarked
package org.pitchbench.engine.internal.kernel;

import org.jspecify.annotations.NullMarked;

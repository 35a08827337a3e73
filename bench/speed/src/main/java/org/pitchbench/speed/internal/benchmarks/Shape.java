package org.pitchbench.speed.internal.benchmarks;

/** Two sizes that vary together, written as one parameter such as {@code 400x384}. */
record Shape(int rows, int columns) {
    static Shape of(String text) {
        int cross = text.indexOf('x');
        return new Shape(Integer.parseInt(text.substring(0, cross)), Integer.parseInt(text.substring(cross + 1)));
    }
}

package org.pitchbench.engine.dsp;

/** Keeps the few best of the numbered items that it is offered, best first. A tie goes to the earlier. Reusable. */
public final class TopK {
    private final int[] items;
    private final double[] merits;
    private int count;

    public TopK(int capacity) {
        items = new int[capacity];
        merits = new double[capacity];
    }

    public void clear() {
        count = 0;
    }

    public void offer(int item, double merit) {
        if (count == items.length && merit <= merits[count - 1]) {
            return;
        }
        count = Math.min(count + 1, items.length);
        int rank = count - 1;
        for (; rank > 0 && merits[rank - 1] < merit; rank--) {
            items[rank] = items[rank - 1];
            merits[rank] = merits[rank - 1];
        }
        items[rank] = item;
        merits[rank] = merit;
    }

    public int count() {
        return count;
    }

    public int item(int rank) {
        return items[rank];
    }

    public double merit(int rank) {
        return merits[rank];
    }
}

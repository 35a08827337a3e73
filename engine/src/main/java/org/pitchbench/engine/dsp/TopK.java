package org.pitchbench.engine.dsp;

/** Keeps the few best of the numbered items that it is offered, best first. A tie goes to the earlier. Reusable. */
public final class TopK {
    private final int[] items;
    private final double[] merits;
    private int count;

    /** Keeps at most this many items. */
    public TopK(int capacity) {
        items = new int[capacity];
        merits = new double[capacity];
    }

    /** Forgets all items. */
    public void clear() {
        count = 0;
    }

    /** Keeps an item if its merit is among the highest so far. */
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

    /** How many items are kept. */
    public int count() {
        return count;
    }

    /** The item at a rank, where 0 is the best. */
    public int item(int rank) {
        return items[rank];
    }

    /** The merit of the item at a rank. */
    public double merit(int rank) {
        return merits[rank];
    }
}

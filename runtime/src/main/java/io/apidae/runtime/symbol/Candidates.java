package io.apidae.runtime.symbol;

/** The few best places for a marker in a stretch, the best first. */
final class Candidates implements SoftMarker.Finder {
    private static final int MOST = 4;

    final long[] positions = new long[MOST];
    final int[] orientations = new int[MOST];
    final double[] scores = new double[MOST];
    int count;

    @Override
    public void found(long position, int orientation, double score) {
        int place = count;
        for (; place > 0 && scores[place - 1] < score; place--) {
            set(place, positions[place - 1], orientations[place - 1], scores[place - 1]);
        }
        set(place, position, orientation, score);
        count = Math.min(MOST, count + 1);
    }

    private void set(int place, long position, int orientation, double score) {
        if (place < MOST) {
            positions[place] = position;
            orientations[place] = orientation;
            scores[place] = score;
        }
    }
}

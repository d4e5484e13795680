package io.apidae.runtime.symbol;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Where a marker shows among some symbols, for telling what link they are of.
 *
 * @param bestScore in standard deviations of what noise gives; 0 if the marker does not show
 */
public record MarkerSightings(List<Long> positions, double bestScore) {
    /** Looks for a marker, given in hexadecimal, in every orientation. */
    public static MarkerSightings of(String hex, SymbolFormat format, byte[] input) {
        SymbolView view = new SymbolView(format);
        view.open(input, input.length, 0);
        int stretch = 1 << 14;
        SoftMarker marker = new SoftMarker(hex, stretch);
        NavigableMap<Long, Double> scores = new TreeMap<>();
        for (long from = 0; from < view.limit(); from += stretch) {
            marker.search(view, from, stretch, (position, orientation, score) -> {
                if (score >= marker.probable) {
                    scores.put(position, score);
                }
            });
        }
        // Half a marker, or one in the wrong orientation, scores well too.
        long reach = 4L * hex.length();
        return new MarkerSightings(
                scores.entrySet().stream()
                        .filter(each -> each.getValue()
                                >= Collections.max(scores.subMap(each.getKey() - reach, each.getKey() + reach)
                                        .values()))
                        .map(Map.Entry::getKey)
                        .toList(),
                scores.values().stream().reduce(0.0, Math::max));
    }
}

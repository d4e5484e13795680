package io.apidae.generator.mission;

import io.apidae.schema.layout.MissionLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Consecutive APIDs that take one route, which is given by its position among the mission's. */
record ApidRun(int first, int last, int route) {
    /** Returns the runs of all routes, in rising order. */
    static List<ApidRun> of(List<MissionLayout.Route> routes) {
        List<ApidRun> runs = new ArrayList<>();
        for (int route = 0; route < routes.size(); route++) {
            List<Integer> apids = routes.get(route).apids();
            int from = 0;
            for (int i = 1; i <= apids.size(); i++) {
                if (i == apids.size() || apids.get(i) != apids.get(i - 1) + 1) {
                    runs.add(new ApidRun(apids.get(from), apids.get(i - 1), route));
                    from = i;
                }
            }
        }
        runs.sort(Comparator.comparingInt(ApidRun::first));
        return runs;
    }

    int size() {
        return last - first + 1;
    }
}

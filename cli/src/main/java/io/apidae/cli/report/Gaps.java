package io.apidae.cli.report;

import io.apidae.cli.summary.GapLog;
import io.apidae.reader.message.Words;
import io.apidae.runtime.Rejection;
import io.apidae.runtime.Status;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.Origin;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.relay.ForwardingSink;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where along the stream each APID was heard, and where its count jumped. */
final class Gaps {
    static final int COUNT_MASK = 0x3FFF;
    private static final int BINS = 128;
    private static final int MOST_NAMES = 3;

    private final Apid[] apids = new Apid[PrimaryHeader.IDLE_APID + 1];
    private long packets;

    /** A bin of the strips holds two to this power of packets. */
    private int binShift;

    private final class Apid {
        final Set<String> names = new LinkedHashSet<>();
        final BitSet heard = new BitSet();
        final BitSet broken = new BitSet();
        boolean hasMoreNames;
        final GapLog gaps = new GapLog(this::mark);
        long leaptOver;
        long rejections;

        void mark(GapLog.Gap gap) {
            broken.set((int) (gap.place() >> binShift));
        }
    }

    Gaps() {
        Arrays.setAll(apids, apid -> new Apid());
    }

    /** Returns a sink that notes each packet, and passes it on. */
    PacketSink ahead(PacketSink sink) {
        return new ForwardingSink(sink) {
            private final Origin next = new Origin();

            @Override
            public void origin(Origin origin) {
                next.copyFrom(origin);
                super.origin(origin);
            }

            @Override
            public void accept(byte[] bytes, int offset, int length) {
                note(bytes, offset, next);
                super.accept(bytes, offset, length);
            }
        };
    }

    private void note(byte[] bytes, int offset, Origin origin) {
        if (packets >> binShift == BINS) {
            binShift++;
            for (Apid each : apids) {
                halve(each.heard);
                halve(each.broken);
            }
        }
        Apid apid = of(origin.apidOf(bytes, offset));
        apid.heard.set((int) (packets >> binShift));
        apid.leaptOver += origin.missingBefore();
        apid.gaps.note(bytes, offset, origin, packets++);
    }

    private static void halve(BitSet bins) {
        int[] set = bins.stream().toArray();
        bins.clear();
        for (int bin : set) {
            bins.set(bin / 2);
        }
    }

    void name(int apid, String name) {
        Set<String> names = of(apid).names;
        if (names.size() < MOST_NAMES) {
            names.add(name);
        } else {
            of(apid).hasMoreNames |= !names.contains(name);
        }
    }

    void rejected(Rejection rejection) {
        String name = rejection.packetName();
        if (name != null) {
            name(rejection.apid(), name);
        }
        if (rejection.status() != Status.UNMATCHED) {
            of(rejection.apid()).rejections++;
        }
    }

    /** Returns the packets that did not come in their turn, so far. */
    long missing(int apid) {
        return of(apid).leaptOver;
    }

    /** Returns the packets or groups rejected so far. */
    long rejections(int apid) {
        return of(apid).rejections;
    }

    void write(Html html, Statistics counts) {
        List<Statistics.Apid> all = counts.apids();
        if (all.isEmpty()) {
            return;
        }
        html.element(
                "p",
                "muted",
                "Each strip runs from the first packet of the input to the last. Red marks the end of a gap in the APID's sequence count.");
        html.table(
                "#APID",
                "Packet",
                "#Packets",
                "#Size",
                "#Missing",
                "#Gaps",
                "Longest gap",
                "#Rejected",
                "#Unmatched",
                "Along the pass");
        all.stream()
                .sorted(Comparator.comparing(each -> each.packetsMissing() + each.packetsRejected() == 0))
                .limit(Html.MOST_ROWS)
                .sorted(Comparator.comparingInt(Statistics.Apid::apid))
                .forEach(each -> row(html, each, of(each.apid())));
        html.endTable().leftOut(all.size() - Html.MOST_ROWS, "APID");
    }

    private void row(Html html, Statistics.Apid counts, Apid apid) {
        apid.gaps.open().forEach(apid::mark);
        html.markup("<tr>")
                .element("td", "number", label(counts.apid()))
                .cell(String.join(", ", apid.names) + (apid.hasMoreNames ? " and more" : ""))
                .count(counts.packets(), "")
                .element("td", "number", Figures.size(counts.bytes()))
                .count(counts.packetsMissing(), "alarm")
                .count(apid.gaps.count(), "")
                .cell(apid.gaps
                        .longest()
                        .map(gap -> Words.number(gap.length()) + " after count " + gap.countBefore())
                        .orElse(""))
                .count(counts.packetsRejected(), "alarm")
                .count(counts.packetsUnmatched(), "warning")
                .markup("<td><svg class=\"strip\" preserveAspectRatio=\"none\" viewBox=\"0 0 "
                        + (((packets - 1) >> binShift) + 1) + " 2\">")
                .markup(runs(apid.heard, "heard") + runs(apid.broken, "broken") + "</svg></td></tr>\n");
    }

    private static String runs(BitSet bins, String style) {
        StringBuilder path = new StringBuilder("<path class=\"" + style + "\" d=\"");
        for (int from = bins.nextSetBit(0); from >= 0; from = bins.nextSetBit(bins.nextClearBit(from))) {
            path.append('M').append(from).append(" 1H").append(bins.nextClearBit(from));
        }
        return path.append("\"/>").toString();
    }

    private Apid of(int apid) {
        return apids[PrimaryHeader.slot(apid)];
    }

    static String label(int apid) {
        return apid == PrimaryHeader.ABSENT ? "none" : Integer.toString(apid);
    }
}

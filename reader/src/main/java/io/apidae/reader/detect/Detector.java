package io.apidae.reader.detect;

import io.apidae.reader.input.Head;
import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.link.UnitFraming;
import io.apidae.runtime.packet.PacketSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells how an input is laid out. It reads the head in each way that a link allows, and in those that the bytes
 * themselves suggest, and takes the one with the best {@link Evidence}. What the user has said is never doubted.
 */
public final class Detector {
    private static final Link BARE_PACKETS = Link.builder("packets").build();

    /** Where there is no other kind to find, more than this would only be read twice. */
    private static final int ENOUGH_FOR_PACKETS = 1 << 19;
    /** Packets that are broken off this often are more likely the inside of something else. */
    private static final int RAGGED = 8;

    private static final int LEAST_FRAMES = 4;

    private final Head head;
    private final PacketSink mission;
    private final InputKind wanted;
    private final InputFraming given;

    /** The mission's sink, if there is one, is only asked which packets it expects. */
    public Detector(Head head, @Nullable PacketSink mission, InputKind wanted, InputFraming given) {
        this.head = head;
        this.mission = Objects.requireNonNullElse(mission, PacketScore.EXPECTS_NOTHING);
        this.wanted = wanted;
        this.given = given;
    }

    /** Finds how to read the input by one link. It names another, of the mission's or not, if that is what it takes. */
    public Detection on(Link link, List<Link> others) {
        return stated(link).orElseGet(() -> requireHeaders(search(link, others)));
    }

    /** Units that a framing cuts are not looked into. */
    private Optional<Detection> stated(Link link) {
        InputKind kind = wanted != InputKind.AUTO
                ? wanted
                : InputKind.RECORDS.suits(link) ? InputKind.RECORDS : InputKind.PACKETS;
        UnitFraming units = given.units(link, kind);
        if (units == null) {
            return Optional.empty();
        } else if (units.isDatagram()) {
            head.splitIntoDatagrams();
        }
        head.extend();
        return Optional.of(new Detection(kind, link, given, Evidence.SURE, null, List.of(), null));
    }

    /** Records that are cut as if they were space packets come out misaligned. */
    private Detection requireHeaders(Detection found) {
        boolean isPlain =
                found.evidence().reaches(Evidence.SURE) && found.framing().equals(given);
        return mission.definesSpacePackets()
                        || isPlain
                        || found.kind().hasMarkers()
                        || (found.kind().isFramed() && found.link().hasRawFrames())
                        || head.length() == 0
                ? found
                : found.blockedBy("no definition has a CCSDS primary header, so nothing tells where packets end; give"
                        + " --framing datagram, fixed:BYTES, kiss, slip or cobs, or a link with a 'framing'");
    }

    private Detection search(Link link, List<Link> others) {
        boolean hasOnlyPackets = !InputKind.FRAMES.suits(link) && !InputKind.RECORDS.suits(link);
        Hypothesis best;
        do {
            head.extend();
            best = bestOn(link);
        } while (head.canExtend() && !isSettled(best, hasOnlyPackets));
        if ((best.evidence() == Evidence.EXACT && !isReframed(best))
                || (best.kind().hasMarkers() && best.evidence().reaches(Evidence.SURE))
                || head.length() == 0) {
            return found(best);
        }
        best = withFramePrefix(best);
        Optional<String> obstacle = best.kind().isFramed() && best.evidence().reaches(Evidence.LIKELY)
                ? defect(best)
                : obstacle(best, others);
        if (obstacle.isPresent()) {
            return found(best).blockedBy(obstacle.get());
        }
        return best.evidence().reaches(Evidence.LIKELY) || hasOnlyPackets ? found(best) : lastResort(best);
    }

    /** Returns the link that is meant where none is named. A mission with none gets one of bare packets. */
    public static Link first(List<Link> links) {
        return links.isEmpty() ? BARE_PACKETS : links.get(0);
    }

    /** Finds how to read the input by any of some links or, failing those, by one that the bytes show. */
    public Detection among(List<Link> links) {
        return stated(first(links))
                .orElseGet(() -> requireHeaders(search(links.stream()
                        .filter(link -> given.units(link, InputKind.PACKETS) == null)
                        .toList())));
    }

    private Detection search(List<Link> links) {
        head.fill();
        Hypothesis best = withFramePrefix(
                links.stream().map(this::bestOn).reduce(Detector::better).orElseGet(() -> bestOn(BARE_PACKETS)));
        boolean isOwnFrames = best.ownFrames() > 0 && best.evidence().reaches(Evidence.LIKELY);
        if (isOwnFrames || (best.evidence() == Evidence.EXACT && !best.kind().isFramed() && !isReframed(best))) {
            return found(best);
        }
        Optional<InferredLink> inferred = outerLink(best);
        Optional<String> obstacle = foreignFormat().or(() -> defect(best));
        if (inferred.isEmpty() && obstacle.isPresent()) {
            return found(best).blockedBy(obstacle.get());
        }
        if (inferred.isEmpty() && !best.evidence().reaches(Evidence.SURE) && given.suits(InputKind.SOFT)) {
            inferred = search().symbols()
                    .filter(link -> link.coding() != null || !best.evidence().reaches(Evidence.LIKELY));
        }
        return inferred.map(this::found).orElseGet(() -> found(best));
    }

    /** Returns another link of the mission that finds more frames of its own in the head than the given one. */
    public Optional<Link> betterLink(Link link, List<Link> others) {
        Hypothesis own = bestOn(link);
        return others.stream()
                .filter(other -> !other.name().equals(link.name()) && given.units(other, InputKind.PACKETS) == null)
                .map(this::bestOn)
                .filter(rival ->
                        rival.ownFrames() > own.ownFrames() && rival.evidence().reaches(Evidence.LIKELY))
                .filter(rival -> rival.evidence().reaches(own.evidence())
                        || rival.evidence().reaches(Evidence.SURE))
                .reduce(Detector::better)
                .map(Hypothesis::link);
    }

    /** Returns the framed kind that the head plainly is, if it is one. */
    public Optional<InputKind> framedKind(Link link) {
        return Optional.of(bestOn(link))
                .filter(fit -> fit.evidence().reaches(Evidence.SURE))
                .map(Hypothesis::kind)
                .filter(InputKind::isFramed);
    }

    private boolean isSettled(Hypothesis best, boolean hasOnlyPackets) {
        if (hasOnlyPackets && (head.isLive() || head.length() >= ENOUGH_FOR_PACKETS)) {
            return true;
        }
        if (!head.isCutShort()) {
            // The inside of one long frame looks like a file of packets.
            boolean hidesFrames = !best.kind().isFramed()
                    && InputKind.FRAMES.suits(best.link())
                    && head.length() < LEAST_FRAMES * best.link().frameSize();
            return best.evidence().reaches(Evidence.SURE) && !hidesFrames;
        }
        // Bare packets show inside frames that have not all come yet.
        return best.evidence()
                .reaches(
                        head.isOverdue() ? Evidence.LIKELY : best.kind().hasMarkers() ? Evidence.SURE : Evidence.EXACT);
    }

    /** The link's own kind is tried first. Symbols cost a Viterbi decoder, and are tried only at need. */
    private Hypothesis bestOn(Link link) {
        List<InputKind> kinds =
                new ArrayList<>(List.of(InputKind.CADU, InputKind.PACKETS, InputKind.RECORDS, InputKind.FRAMES));
        kinds.removeIf(kind -> !isOpen(kind, link));
        Hypothesis best = null;
        for (InputKind kind : kinds) {
            best = better(best, new Hypothesis(link, kind, given, mission, head));
            if (best.evidence() == Evidence.EXACT && kind.hasMarkers()) {
                return best;
            }
        }
        if (isOpen(InputKind.PACKETS, link) && best != null && isWorthReframing(best, link)) {
            Hypothesis plain = best;
            best = new FramingSearch(head, mission)
                    .framing(given)
                    .map(framing -> new Hypothesis(link, InputKind.PACKETS, framing, mission, head))
                    .filter(fit -> fit.evidence().reaches(Evidence.SURE)
                            && fit.gaps().size() < Math.max(2, plain.gaps().size()))
                    .map(fit -> better(plain, fit))
                    .orElse(plain);
        }
        for (InputKind kind : SymbolLook.likeliestFirst(head.bytes(), head.length())) {
            if (isOpen(kind, link)
                    && (best == null || !best.evidence().reaches(Evidence.SURE) || rivalsInScale(kind, best))) {
                best = better(best, new Hypothesis(link, kind, given, mission, head));
            }
        }
        return best == null ? new Hypothesis(link, InputKind.PACKETS, given, mission, head) : best;
    }

    private boolean isOpen(InputKind kind, Link link) {
        return (wanted == InputKind.AUTO || wanted == kind) && kind.suits(link) && given.suits(kind);
    }

    private boolean isWorthReframing(Hypothesis best, Link link) {
        boolean isSaid = given.wrapsUnits()
                || InputFraming.UNSAID.of(link, InputKind.PACKETS).prefix() > 0;
        return !isSaid
                && best.evidence() != Evidence.EXACT
                && (!best.evidence().reaches(Evidence.SURE)
                        || (!best.kind().isFramed() && best.gaps().size() > 2));
    }

    /** Signed and offset bytes have the same signs, so either gives frames from a strong signal. */
    private static boolean rivalsInScale(InputKind kind, Hypothesis best) {
        return kind == InputKind.SOFT && best.kind() == InputKind.SOFT_U8;
    }

    /** A tie goes to the one that was tried first. */
    private static Hypothesis better(@Nullable Hypothesis earlier, Hypothesis later) {
        return earlier == null || Hypothesis.RANK.compare(later, earlier) > 0 ? later : earlier;
    }

    private boolean isReframed(Hypothesis fit) {
        return !fit.framing().equals(given);
    }

    /** A station may put a header of its own ahead of each frame, or leave the parity behind it. */
    private Hypothesis withFramePrefix(Hypothesis best) {
        Link link = best.link();
        if (!isOpen(InputKind.FRAMES, link)
                || given.wrapsUnits()
                || best.evidence() == Evidence.EXACT
                || (best.kind().isFramed() && best.evidence().reaches(Evidence.SURE))) {
            return best;
        }
        return new FrameSearch(bytesBehindHeader())
                .around(link.frameSize())
                .map(around -> new Hypothesis(
                        link, InputKind.FRAMES, given.around(around.prefix(), around.suffix(), 1), mission, head))
                .filter(fit -> fit.ownFrames() > 0 && fit.evidence().reaches(Evidence.LIKELY))
                .map(fit -> better(best, fit))
                .orElse(best);
    }

    /** Returns why packets that are picked out of the input would be wrong, if there is a reason that shows. */
    private Optional<String> obstacle(Hypothesis best, List<Link> others) {
        boolean isPlain = best.evidence().reaches(Evidence.SURE) && best.gaps().size() < 2 && !isReframed(best);
        if (head.isCutShort() && !head.isOverdue()) {
            return Optional.empty();
        }
        if (isPlain) {
            return foreignFormat().or(() -> defect(best));
        }
        String subject = "no packet was found: the input is ";
        return foreignFormat()
                .or(() -> betterLink(best.link(), others)
                        .map(link -> subject + "of another link; try --link " + link.name() + ", which fits it"))
                .or(() -> outerLink(best)
                        .filter(InferredLink::isReadable)
                        .map(link -> subject + link.summary() + ", which link '"
                                + best.link().name()
                                + "' does not describe; check --link" + link.frameHint()
                                + ", or ask 'apidae info' for a link that does"))
                .or(() -> defect(best));
    }

    private Optional<String> foreignFormat() {
        return ForeignFormat.of(head.bytes(), head.length()).map(name -> "the input is " + name + "; unpack it first");
    }

    private Optional<String> defect(Hypothesis best) {
        boolean isBeyondDoubt = best.evidence().reaches(best.ownFrames() > 0 ? Evidence.SURE : Evidence.EXACT);
        return isBeyondDoubt || !isOpen(InputKind.PACKETS, best.link())
                ? Optional.empty()
                : new FramingSearch(head, mission)
                        .defect(given.of(best.link(), InputKind.PACKETS).fileHeader())
                        .map(FramingSearch.Defect::cause);
    }

    /** Packets of one size can pass for frames, so frames must be borne out if the packets are believable too. */
    private Optional<InferredLink> outerLink(Hypothesis best) {
        boolean hasRival =
                !best.kind().isFramed() && best.evidence().reaches(isReframed(best) ? Evidence.SURE : Evidence.LIKELY);
        return search().frames(Objects.requireNonNullElse(given.prefix(), 0))
                .filter(link -> !hasRival || (link.isBorneOut() && keepsPackets(link, best)));
    }

    /** True frames give the packets that show through them. */
    private boolean keepsPackets(InferredLink frames, Hypothesis rival) {
        Hypothesis fit = new Hypothesis(frames.link(), frames.kind(), framingOf(frames), mission, head);
        return !rival.evidence().reaches(Evidence.SURE) || 2 * fit.packets() >= rival.packets();
    }

    private InputFraming framingOf(InferredLink inferred) {
        return inferred.prefix() > 0 ? given.around(inferred.prefix(), 0, 1) : given;
    }

    private LinkSearch search() {
        return new LinkSearch(bytesBehindHeader(), wanted);
    }

    private byte[] bytesBehindHeader() {
        return Arrays.copyOfRange(
                head.bytes(), Math.min(head.length(), Objects.requireNonNullElse(given.skip(), 0)), head.length());
    }

    /** A recording often starts before the signal does, with more noise than the head holds. */
    private Detection lastResort(Hypothesis best) {
        Link link = best.link();
        Optional<InputKind> look = SymbolLook.of(head.bytes(), head.length()).filter(kind -> isOpen(kind, link));
        if (look.isEmpty() && head.isWholeInput() && best.evidence() == Evidence.WEAK) {
            return found(best);
        }
        InputKind kind = look.or(() -> Optional.of(InputKind.defaultOf(link)).filter(given::suits))
                .orElse(InputKind.FRAMES);
        String doubt = "the start of the input is of no kind that link '" + link.name() + "' has; searching it for "
                + kind.plural() + ", unless --input names another";
        return new Detection(kind, link, given, Evidence.NONE, null, List.of(doubt), null);
    }

    private Detection found(Hypothesis fit) {
        List<String> remarks = new ArrayList<>();
        InputKind kind = fit.kind();
        List<Statistics.Range> gaps = fit.gaps();
        if (!kind.isFramed() && gaps.size() >= RAGGED) {
            remarks.add("warning: other bytes keep coming between the packets; if they are headers, padding or frames,"
                    + " check --prefix, --suffix, --align and --link");
        } else if (!kind.hasMarkers()
                && (!head.isLive() || head.isWholeInput())
                && fit.evidence().reaches(Evidence.LIKELY)
                && !gaps.isEmpty()
                && gaps.get(0).offset() == 0) {
            remarks.add("the input does not begin with one of them; if it has a file header, give --skip "
                    + gaps.get(0).length());
        } else if (!fit.evidence().reaches(Evidence.SURE) && !head.isLive() && head.length() > 0) {
            remarks.add("warning: " + (fit.evidence() == Evidence.NONE ? "that the input is " + kind.plural() : "that")
                    + " is a guess; check it against --input, --link and --prefix");
        }
        return Detection.of(fit, remarks);
    }

    private Detection found(InferredLink inferred) {

        Evidence evidence =
                inferred.isBorneOut() ? Evidence.SURE : inferred.isReadable() ? Evidence.LIKELY : Evidence.WEAK;
        return new Detection(
                inferred.kind(), inferred.link(), framingOf(inferred), evidence, inferred, List.of(), null);
    }
}

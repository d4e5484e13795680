package io.apidae.cli.report;

import io.apidae.schema.layout.FieldPath;
import io.apidae.schema.layout.ImageLayout;
import io.apidae.schema.model.ImageDef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The declared images, and the room that they share. */
final class Gallery {
    private static final int MOST_IMAGES = 96;
    private static final int PIXELS_IN_ALL = 4_000_000;
    private static final int MOST_PIXELS = 1_500_000;
    private static final int SAMPLES_IN_A_PACKET = 4_000_000;
    private static final int MOST_TRACKS = 8;

    /** What one declaration shows. */
    interface Exhibit {
        ImageDef definition();

        void write(Html html);
    }

    final Gaps gaps;
    private final List<Exhibit> exhibits = new ArrayList<>();
    private int images;
    private int tracks;
    private int room;
    private boolean tooMany;
    private boolean tooLarge;

    Gallery(Gaps gaps) {
        this.gaps = gaps;
    }

    void follow(PacketTaps type) {
        for (ImageLayout image : type.layout.images()) {
            List<FieldPath> shown = image instanceof ImageLayout.Raster picture
                    ? picture.row()
                    : ((ImageLayout.GroundTrack) image).position();
            if (shown.stream().noneMatch(type::shows)) {
                continue;
            }
            if (image instanceof ImageLayout.Raster raster) {
                exhibits.add(new ImageFeed(this, type, raster));
            } else if (tracks++ < MOST_TRACKS) {
                exhibits.add(new GroundTrack(type, (ImageLayout.GroundTrack) image));
            } else {
                tooMany = true;
            }
        }
    }

    void nextPacket() {
        room = SAMPLES_IN_A_PACKET;
    }

    /** Takes room for samples of the packet at hand, if there is any. */
    boolean hasRoomFor(int samples) {
        boolean fits = samples <= room;
        room -= fits ? samples : 0;
        tooLarge |= !fits;
        return fits;
    }

    /** Counts one more image, if there is room. */
    boolean admitsImage() {
        boolean fits = images < MOST_IMAGES;
        images += fits ? 1 : 0;
        tooMany |= !fits;
        return fits;
    }

    int pixelsEach() {
        return Math.min(MOST_PIXELS, PIXELS_IN_ALL / Math.max(1, images));
    }

    void write(Html html) {
        if (images > 0) {
            html.element(
                    "p",
                    "muted",
                    "Quick looks, not calibrated or mapped. Grey runs from the 2nd to the 98th percentile, and blue is where there is no data. Click an image to enlarge it.");
        }
        if (tooMany) {
            html.element(
                    "p",
                    "left-out",
                    "Left out, to keep the page small: images past the first " + MOST_IMAGES
                            + ", or tracks past the first " + MOST_TRACKS + ".");
        }
        if (tooLarge) {
            html.element(
                    "p",
                    "left-out",
                    "Left out, to keep the page small: the ends of rows or packets that hold too many samples.");
        }
        Map<ImageDef, Html> figures = new LinkedHashMap<>();
        exhibits.forEach(exhibit -> exhibit.write(figures.computeIfAbsent(exhibit.definition(), any -> new Html())));
        figures.forEach((definition, shown) -> {
            if (shown.size() > 0) {
                html.markup("<h3>").text(definition.name()).markup(" ").element("span", "muted", definition.doc());
                html.markup("</h3><div class=\"images\">").add(shown).markup("</div>\n");
            }
        });
    }
}

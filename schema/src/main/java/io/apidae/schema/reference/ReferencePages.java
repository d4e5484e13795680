package io.apidae.schema.reference;

import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** The reference pages of missions. The same descriptors always give the same text. */
public final class ReferencePages {
    /** Every page holds this line, by which it can be told from files that others wrote. */
    public static final String MARK = "<!-- Written by Apidae from descriptors. Edits will be lost. -->";

    /** The formats of a page. */
    public enum Format {
        HTML(".html"),
        MARKDOWN(".md");

        private final String extension;

        Format(String extension) {
            this.extension = extension;
        }

        /** Returns the name of the page to start from. */
        public String index() {
            return IndexPage.NAME + extension;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private ReferencePages() {}

    /** Returns each page's text by its relative path. Several missions get a folder each, and an index of them all. */
    public static Map<String, String> of(List<MissionLayout> missions, Format format) {
        Map<String, String> files = new TreeMap<>();
        BiConsumer<String, Page> add = (name, page) -> files.put(
                name + format.extension,
                format == Format.HTML
                        ? HtmlRenderer.of(page, format.extension)
                        : MarkdownRenderer.of(page, format.extension));
        FileNames folders = new FileNames("mission");
        List<Page.Row> rows = new ArrayList<>();
        for (MissionLayout mission : missions) {
            String folder = missions.size() == 1 ? "" : folders.take(mission.name()) + "/";
            FileNames names = new FileNames("packet");
            Map<String, String> pages = new HashMap<>();
            for (PacketLayout packet : mission.packets()) {
                String name = names.take(packet.name());
                pages.put(packet.name(), name);
                add.accept(folder + name, PacketPage.of(mission, packet));
            }
            add.accept(folder + IndexPage.NAME, IndexPage.of(mission, pages));
            rows.add(new Page.Row(
                    "", List.of(new Page.Cell(mission.name(), folder + IndexPage.NAME), Page.Cell.of(mission.doc()))));
        }
        if (missions.size() > 1) {
            Page.Table table = new Page.Table(List.of("Mission", "Description"), rows);
            add.accept(IndexPage.NAME, new Page("Missions", List.of(table.withoutEmptyColumns())));
        }
        return files;
    }
}

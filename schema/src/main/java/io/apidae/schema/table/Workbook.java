package io.apidae.schema.table;

import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Diagnostics;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.SourceText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the tabs of an {@code .xlsx} file as lines of text. A place in one is its row and column. */
final class Workbook {
    private static final int MOST_CELLS = 5_000_000;

    /** A tab's rows that are not empty. */
    record Tab(String name, List<Sheet.Line> lines) {}

    private final String file;
    private final Diagnostics diagnostics;
    private long cells;
    private int rows;

    private Workbook(String file, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
    }

    /** Returns the tabs, or nothing after reporting why they cannot be read. */
    static Optional<List<Tab>> read(String file, byte[] bytes, Diagnostics diagnostics) {
        String fault = "this is an old .xls workbook, or one with a password; save it as a plain .xlsx";
        try {
            if (!ReadableWorkbook.isOLE2Header(bytes)) {
                return Optional.of(new Workbook(file, diagnostics).tabs(bytes, parts(bytes)));
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library reports a broken part by whatever its parser throws.
            fault = "cannot read the workbook: " + reason(e);
        }
        diagnostics.error(Place.of(file), fault);
        return Optional.empty();
    }

    private static String reason(Throwable e) {
        if (e.getCause() != null) {
            return reason(e.getCause());
        }
        boolean worded = e instanceof IOException
                || e instanceof XMLStreamException
                || e instanceof ExcelReaderException
                || e instanceof IllegalArgumentException;
        return worded && e.getMessage() != null
                ? e.getMessage().lines().findFirst().orElse("")
                : "a part of it is missing or damaged";
    }

    /** The sizes that a zip file states may be false, so its parts are unpacked to be measured. */
    private static Map<String, byte[]> parts(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new IOException("it is a zip file or an OpenDocument one, not an .xlsx; save it as that");
            }
            Map<String, byte[]> parts = new HashMap<>();
            int left = Caps.FILE_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    byte[] content = part.readNBytes(left + 1);
                    parts.put(entry.getName(), content);
                    left -= content.length;
                }
                if (left < 0) {
                    throw new IOException("it unpacks to more than the limit of " + (Caps.FILE_BYTES >> 20) + " MB");
                }
            }
            return parts;
        }
    }

    private List<Tab> tabs(byte[] bytes, Map<String, byte[]> parts) throws IOException, XMLStreamException {
        List<Tab> tabs = new ArrayList<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (org.dhatim.fastexcel.reader.Sheet tab : book.getSheets().toList()) {
                if (tab.getVisibility() != SheetVisibility.VISIBLE) {
                    diagnostics.warning(
                            Place.of(file), "the sheet '" + tab.getName() + "' is hidden, and so is not read");
                    continue;
                }
                MergedCells merged = new MergedCells(parts, tab.getId());
                try (Stream<org.dhatim.fastexcel.reader.Row> all = tab.openStream()) {
                    String name = file + "[" + tab.getName() + "]";
                    tabs.add(new Tab(
                            tab.getName().strip(),
                            all.flatMap(row -> line(name, row, merged).stream()).toList()));
                }
            }
        }
        return tabs;
    }

    private Optional<Sheet.Line> line(String tab, org.dhatim.fastexcel.reader.Row row, MergedCells merged) {
        cells += row.getCellCount() + 1;
        if (cells > MOST_CELLS) {
            throw new IllegalArgumentException("it has more than the limit of " + MOST_CELLS + " cells");
        }
        Place place = new Place(tab, row.getRowNum(), 1);
        List<Sheet.Cell> texts = new ArrayList<>();
        for (Cell cell : row) {
            Place own = place.plusColumns(texts.size());
            texts.add(new Sheet.Cell(own, cell == null ? "" : text(cell, own)));
        }
        if (texts.stream().allMatch(Sheet.Cell::isEmpty)) {
            return Optional.empty();
        }
        if (++rows > Caps.TABLE_ROWS) {
            throw new IllegalArgumentException(Sheet.TOO_LONG);
        }
        merged.fill(place, texts);
        String first = texts.get(0).text();
        return Optional.of(
                first.startsWith("#") && first.length() > 1
                        ? new Sheet.Line(
                                place,
                                List.of(new Sheet.Cell(place, first.substring(1).strip())),
                                true)
                        : new Sheet.Line(place, List.copyOf(texts), false));
    }

    private String text(Cell cell, Place place) {
        if (cell.getValue() instanceof BigDecimal stored) {
            // A spreadsheet stores 0.1 with seventeen digits.
            BigDecimal number = Double.isFinite(stored.doubleValue()) && stored.scale() > 0
                    ? BigDecimal.valueOf(stored.doubleValue()).stripTrailingZeros()
                    : stored;
            return Math.abs(number.scale()) < 20 ? number.toPlainString() : number.toString();
        } else if (cell.getFormula() != null && cell.getValue() == null) {
            diagnostics.error(
                    place, "this formula has no stored result; open the workbook in a spreadsheet program and save it");
        }
        return SourceText.withPlainSpaces(cell.getText()).strip();
    }
}

package io.apidae.reader.input;

import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.UnitFraming;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of {@code --input}. */
public enum InputKind {
    /** Told from the content. */
    AUTO(null, "input"),
    /** Space packets end to end. */
    PACKETS(Input.PACKETS, "packets"),
    /** Packets, each behind the link's record header. */
    RECORDS(Input.RECORDS, "records"),
    /** Transfer frames end to end. */
    FRAMES(Input.FRAMES, "frames"),
    /** Sync markers and codeblocks. */
    CADU(Input.CADU, "CADUs"),
    /** Channel symbols, each a signed byte. */
    SOFT(Input.SOFT, "soft symbols"),
    /** Channel symbols, each a little-endian float. */
    SOFT_F32(Input.SOFT_F32, "float soft symbols"),
    /** Channel symbols, packed eight to a byte. */
    HARD(Input.HARD, "hard symbols"),
    /** Channel symbols, each an unsigned byte in offset binary. */
    SOFT_U8(Input.SOFT_U8, "offset-binary soft symbols");

    private final @Nullable Input form;
    private final String plural;

    InputKind(@Nullable Input form, String plural) {
        this.form = form;
        this.plural = plural;
    }

    /** Returns the kind to search for in unrecognised input. Never records: bare packets would pass for headers. */
    public static InputKind defaultOf(Link link) {
        for (InputKind kind : values()) {
            if (kind.isFramed() && kind.form == link.defaultInput()) {
                return kind;
            }
        }
        return PACKETS;
    }

    /** Returns the kind of one of the receiver's inputs. */
    public static InputKind of(Input input) {
        return Stream.of(values())
                .filter(kind -> kind.form == input)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the receiver's input, which {@link #AUTO} lacks. */
    public Input form() {
        return Objects.requireNonNull(form);
    }

    /** Whether the link says enough to read this kind. */
    public boolean suits(Link link) {
        return form != null && link.supports(form);
    }

    /** Whether frames are found by their sync markers, behind a coding layer. */
    public boolean hasMarkers() {
        return this == CADU || isSymbols();
    }

    /** Whether this is a demodulator's output. */
    public boolean isSymbols() {
        return this == SOFT || this == SOFT_U8 || this == SOFT_F32 || this == HARD;
    }

    /** Whether packets come inside transfer frames. */
    public boolean isFramed() {
        return this == FRAMES || hasMarkers();
    }

    /** Begins a receiver of this kind, which must suit the link and the framing. */
    public Receiver.Builder receiver(Link link, InputFraming framing) {
        UnitFraming units = framing.units(link, this);
        return Receiver.builder(link, form())
                .framing(units == null ? framing.of(link, this) : units)
                .awaitConfirmation();
    }

    /** Returns the kind's name in a sentence. */
    public String plural() {
        return plural;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

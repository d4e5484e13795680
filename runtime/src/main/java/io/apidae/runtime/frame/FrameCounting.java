package io.apidae.runtime.frame;

/** What a link's virtual channel frame count counts. */
public enum FrameCounting {
    /** Each channel's frames, as the standards have it. */
    CHANNEL,
    /** All the frames of a spacecraft. */
    SHARED,
    /** Nothing. */
    NONE
}

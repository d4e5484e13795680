package io.apidae.runtime.support;

/** A visitor that is told the places which vary from packet to packet. The layout gives all others. */
public interface Places {
    /** Takes, ahead of a field, its first bit and the bit after it (-1 if its size is fixed), counted from the start of its struct. */
    void field(int start, int end);

    /** Takes, ahead of a struct of varying size, its bits. */
    void struct(int bits);
}

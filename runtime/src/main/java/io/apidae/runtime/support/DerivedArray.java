package io.apidae.runtime.support;

/** The elements of a derived array that has a type. They are computed once for each packet, when first asked for. */
public final class DerivedArray {
    private int[] elements = {};
    private int count;
    private boolean isKnown;
    private boolean isWhole;

    /** Makes one that has not been computed. */
    public DerivedArray() {}

    /** Drops the last packet's elements. */
    public void forget() {
        isKnown = false;
    }

    /** Tells whether computing has been tried. */
    public boolean isKnown() {
        return isKnown;
    }

    /** Tells whether every element could be computed. */
    public boolean isWhole() {
        return isWhole;
    }

    /** Returns room for so many elements. The array is absent until {@link #complete}. */
    public int[] begin(int size) {
        if (elements.length < size) {
            elements = new int[size];
        }
        count = size;
        isKnown = true;
        isWhole = false;
        return elements;
    }

    /** Notes that every element is stored, and returns true. */
    public boolean complete() {
        isWhole = true;
        return true;
    }

    /** Returns an element. An unsigned one of 32 bits uses the sign bit. */
    public int sample(int index) {
        return elements[index];
    }

    /** Copies every element. */
    public void copyTo(int[] destination, int offset) {
        System.arraycopy(elements, 0, destination, offset, count);
    }
}

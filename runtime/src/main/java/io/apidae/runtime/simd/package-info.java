/** Internal: finds out whether a kernel that uses the Vector API can run. Uses nothing else of the runtime but its
 * annotations. */
package io.apidae.runtime.simd;

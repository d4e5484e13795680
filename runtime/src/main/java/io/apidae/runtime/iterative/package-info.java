/** Internal: what the turbo and LDPC codes have in common. Uses nothing else in the runtime. */
package io.apidae.runtime.iterative;

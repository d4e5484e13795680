/** What every module's tests share. It uses no other package of Apidae. */
@NullMarked
package io.apidae.testing;

import org.jspecify.annotations.NullMarked;

/**
 * What kind of file a user has given, told by {@link org.finlay.readers.Format}, and the {@link
 * org.finlay.readers.ReadOptions} that the file does not state. The {@code board} package makes
 * such files into a design.
 */
package org.finlay.readers;

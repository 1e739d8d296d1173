/**
 * Operations on networks as a user asks for them, the same for the command line and the IDE. Each
 * takes a {@link org.finlay.analysis.Source}, and the typed text as an {@link
 * org.finlay.analysis.Entry} that names its option or field in an error.
 */
package org.finlay.analysis;

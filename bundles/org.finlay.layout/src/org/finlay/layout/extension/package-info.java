/**
 * What a plug-in can add beside components: an {@link org.finlay.layout.extension.Exporter}, an
 * {@link org.finlay.layout.extension.Importer} or a {@link org.finlay.layout.extension.DesignRule}.
 * Materials need no code.
 *
 * <p>Lengths are millimetres. Each class is public, has a public constructor without arguments,
 * keeps no state, and may run on any thread. It throws an {@link IllegalArgumentException} with
 * words for the user if it cannot take a board or a file.
 */
package org.finlay.layout.extension;

/**
 * Turns a design into artwork. The way in is {@link org.finlay.layout.Flattening}, in three steps:
 *
 * <ol>
 *   <li>{@code Primitives}, {@code Instance} and {@code PlacedDesign} each draw one item as {@code
 *       Strokes}, which know nothing of the outline or of other items.
 *   <li>{@code Hierarchy} places those by their coordinates or {@code Connections}, and repeats
 *       groups.
 *   <li>{@code Board} cuts the outline, drills, and has {@code Etching} make the copper.
 * </ol>
 */
package org.finlay.layout;

/**
 * The flat, immutable result of a design: {@link org.finlay.layout.artwork.Artwork}. Lengths are in
 * millimetres, and a copper layer is named by its index from the top. {@link
 * org.finlay.layout.artwork.Connectivity} finds its nets, and {@link
 * org.finlay.layout.artwork.SolveDigest} tells whether two would solve alike.
 */
package org.finlay.layout.artwork;

/** Transitions from waveguides, and finlines in a metal guide. */
package org.finlay.components.guide;

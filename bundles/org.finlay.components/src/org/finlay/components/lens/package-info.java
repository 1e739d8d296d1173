/** The Rotman lens: its geometry, its horns and its delay lines. */
package org.finlay.components.lens;

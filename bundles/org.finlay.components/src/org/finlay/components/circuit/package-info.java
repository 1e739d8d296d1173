/** Couplers, stubs, patches and phase shifters, sized from closed forms. */
package org.finlay.components.circuit;

/** The closed forms that give a line its impedance and wavelength, and a circuit its model. */
package org.finlay.components.formula;

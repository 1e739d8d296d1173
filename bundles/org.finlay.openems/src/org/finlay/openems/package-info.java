/**
 * A second opinion: {@link org.finlay.openems.OpenEmsScript} writes a Python script that solves the
 * same solids with openEMS.
 */
package org.finlay.openems;

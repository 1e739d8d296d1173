/** Dense matrices: small ones on the heap, and the panels that OpenBLAS works on. */
package org.finlay.linalg.dense;

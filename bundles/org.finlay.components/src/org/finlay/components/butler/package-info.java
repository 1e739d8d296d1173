/** Butler matrices, and the cells that they are placed from. */
package org.finlay.components.butler;

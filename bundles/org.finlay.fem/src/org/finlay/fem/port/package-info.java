/**
 * Ports. A wave port's cross-section is solved for all its modes, which become waves on terminals
 * and are carried to the reference planes. Start at {@link org.finlay.fem.port.ModeBand}.
 */
package org.finlay.fem.port;

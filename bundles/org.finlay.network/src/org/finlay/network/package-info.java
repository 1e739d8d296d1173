/**
 * S-parameters and their algebra. A {@link org.finlay.network.Network} has a {@link
 * org.finlay.network.Sample} at each frequency, and a {@link org.finlay.network.SolvedNetwork} adds
 * its estimated error.
 */
package org.finlay.network;

/**
 * The life of a plug-in: its template, its build, the checks of its jar, and loading it. {@link
 * org.finlay.plugins.Plugins} is the way in.
 */
package org.finlay.plugins;

/**
 * The built-in components. They use only the public API in {@code org.finlay.layout.component}, and
 * plugin.xml lists them.
 */
package org.finlay.components;

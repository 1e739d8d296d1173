/**
 * The public API of components. A plug-in implements {@link
 * org.finlay.layout.component.ComponentType}, reads its {@link
 * org.finlay.layout.component.Arguments}, and draws on a {@link
 * org.finlay.layout.component.Sketch}, in millimetres about its own origin.
 */
package org.finlay.layout.component;

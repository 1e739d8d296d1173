/**
 * What all parts of Finlay say about a design: the {@link org.finlay.model.Place} of a problem, the
 * {@link org.finlay.model.Traversal} of its elements, and the {@link org.finlay.model.Links}
 * between them. The elements' classes are generated from {@code model/design.ecore}.
 */
package org.finlay.model;

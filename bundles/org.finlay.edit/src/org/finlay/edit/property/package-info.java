/**
 * What can be set on each element, for any form to show. {@link
 * org.finlay.edit.property.Properties} lists it from the Ecore model, so a new attribute needs only
 * its help in {@link org.finlay.edit.property.Captions}.
 */
package org.finlay.edit.property;

/**
 * The controls that pages, views and dialogs share: forms of properties, lists, pictures and icons.
 */
package org.finlay.ui.widget;

/** The import dialog, which shows what the files would become before it makes a design of them. */
package org.finlay.ui.importing;

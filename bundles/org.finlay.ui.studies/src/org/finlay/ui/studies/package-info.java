/**
 * The Studies page and the Study view. A {@code StudySession} runs one study of an open design at a
 * time.
 */
package org.finlay.ui.studies;

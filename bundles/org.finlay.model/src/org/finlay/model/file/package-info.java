/**
 * Reads and writes files. {@link org.finlay.model.file.DesignFile} parses a design's XML into tags,
 * migrates them to the current format, and binds them to the model.
 */
package org.finlay.model.file;

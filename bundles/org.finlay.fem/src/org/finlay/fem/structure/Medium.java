package org.finlay.fem.structure;

/** What fills a part of space. */
public sealed interface Medium permits Filling, Metal {}

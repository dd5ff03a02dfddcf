package org.clearline.internal.ui.model;

import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A figure or table, ready to be written.
 *
 * @param fileName with its extension, unique in the window
 * @param writer called in the background, so it must hold a snapshot and touch no property
 */
public record Export(String fileName, Consumer<Path> writer) {}

package org.finlay.tests;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Test classes run in two processes, and these take turns at the one cluster. */
final class ClusterTurn implements BeforeAllCallback, AfterAllCallback {
  private FileChannel file;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    file =
        FileChannel.open(
            Files.createDirectories(Path.of("target")).resolve("cluster.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    file.lock();
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    file.close();
  }
}

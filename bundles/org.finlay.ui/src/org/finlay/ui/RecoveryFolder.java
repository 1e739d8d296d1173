package org.finlay.ui;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.finlay.model.file.OutputFiles;
import org.finlay.model.file.UserFolder;

/**
 * Where one run of the IDE keeps its unsaved copies. The run holds a lock in it, which the system
 * releases however the run ends. So a folder that can be locked was left by a crash.
 */
final class RecoveryFolder implements AutoCloseable {
  private static final String ENDING = ".unsaved";

  private final Path path;
  private final FileChannel lock;

  private RecoveryFolder(Path path) throws IOException {
    this.path = path;
    lock =
        FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  static RecoveryFolder create() throws IOException {
    OutputFiles.requireWritable(parent());
    RecoveryFolder folder =
        new RecoveryFolder(Files.createTempDirectory(Files.createDirectories(parent()), prefix()));
    folder.lock.lock();
    return folder;
  }

  /** Locks and gives the folders of the runs that are gone. */
  static List<RecoveryFolder> abandoned() throws IOException {
    List<RecoveryFolder> folders = new ArrayList<>();
    for (Path path : entries(parent())) {
      // Closing a second channel on this run's own lock would release it.
      if (Files.isDirectory(path) && !path.getFileName().toString().startsWith(prefix())) {
        RecoveryFolder folder = new RecoveryFolder(path);
        if (folder.lock.tryLock() == null) {
          folder.lock.close();
        } else {
          folders.add(folder);
        }
      }
    }
    return folders;
  }

  Path copy(String id) {
    return path.resolve(id + ENDING);
  }

  List<Path> copies() {
    return entries(path).stream().filter(file -> file.toString().endsWith(ENDING)).toList();
  }

  /** Gives up the lock, and removes the folder unless it still holds work. */
  @Override
  public void close() throws IOException {
    lock.close();
    if (copies().isEmpty()) {
      entries(path).forEach(file -> file.toFile().delete());
      path.toFile().delete();
    }
  }

  private static Path parent() {
    return UserFolder.path().resolve("recovery");
  }

  /** Process ids alone come round again, in a container on every start. */
  private static String prefix() {
    return ProcessHandle.current().pid()
        + "-"
        + ManagementFactory.getRuntimeMXBean().getStartTime()
        + "-";
  }

  private static List<Path> entries(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .sorted()
        .toList();
  }
}

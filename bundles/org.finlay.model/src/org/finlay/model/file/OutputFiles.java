package org.finlay.model.file;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes a set of files so that a failure leaves none of them half written. */
public final class OutputFiles {
  private static final String DRAFT_START = ".finlay-";
  private static final String DRAFT_END = ".part";
  private static final int MOST_LINKS = 40;

  /** No write takes this long, so an older draft was left by a process that was killed. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private OutputFiles() {}

  /**
   * Writes each file beside its place, and only when all are complete moves them there.
   *
   * @throws IOException with a message for the user that names the file and the cause
   */
  public static void write(Map<Path, byte[]> contents) throws IOException {
    Map<Path, Path> targetsByDraft = new LinkedHashMap<>();
    Set<Path> swept = new HashSet<>();
    Path current = null;
    try {
      for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
        current = file.getKey();
        Path target = replaceable(current);
        if (swept.add(target.getParent())) {
          if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
          }
          sweep(target.getParent());
        }
        Path draft = target.resolveSibling(DRAFT_START + UUID.randomUUID() + DRAFT_END);
        targetsByDraft.put(draft, target);
        writeDraft(draft, target, file.getValue());
      }
      for (Map.Entry<Path, Path> move : targetsByDraft.entrySet()) {
        current = move.getValue();
        Files.move(move.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + current + ": " + cause(e) + ".", e);
    } finally {
      targetsByDraft.keySet().forEach(draft -> draft.toFile().delete());
    }
  }

  /** Fails now if the folder could not be written later, so that no long solve is wasted. */
  public static void requireWritable(Path folder) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new IOException("cannot write to " + folder + ": " + existing + " is not a folder.");
    }
    if (!Files.isWritable(existing)) {
      throw new IOException("cannot write to " + folder + ": permission denied.");
    }
  }

  static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "it does not exist";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is not a folder";
    }
    return e instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : e.getMessage();
  }

  /** The file behind any symbolic links, which need not exist yet. */
  private static Path replaceable(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileSystemException(
          file.toString(),
          null,
          Files.isDirectory(file) ? "a folder has that name" : "it is not an ordinary file");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      // Renaming would replace it all the same.
      throw new FileSystemException(file.toString(), null, "the file is read-only");
    }
    return target;
  }

  private static void writeDraft(Path draft, Path target, byte[] bytes) throws IOException {
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      // First, so that a private file's new text is never open to others.
      keepAccess(target, draft);
      Channels.newOutputStream(channel).write(bytes);
      channel.force(true);
    }
  }

  private static void keepAccess(Path target, Path draft) throws IOException {
    PosixFileAttributeView fresh = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (fresh == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    try {
      fresh.setPermissions(old.permissions());
      fresh.setGroup(old.group());
      fresh.setOwner(old.owner());
    } catch (FileSystemException e) {
      // Only root may give a file away, and some disks have no permissions. The save matters more.
      return;
    }
  }

  private static void sweep(Path folder) {
    long limit = System.currentTimeMillis() - ABANDONED.toMillis();
    Stream.ofNullable(
            folder
                .toFile()
                .listFiles(
                    (parent, name) -> name.startsWith(DRAFT_START) && name.endsWith(DRAFT_END)))
        .flatMap(Stream::of)
        .filter(draft -> draft.lastModified() < limit)
        .forEach(File::delete);
  }
}

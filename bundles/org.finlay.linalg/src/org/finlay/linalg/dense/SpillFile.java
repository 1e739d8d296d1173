package org.finlay.linalg.dense;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;

/** A scratch file for the panels that do not fit in memory. It goes when the process does. */
public final class SpillFile implements AutoCloseable {
  private static final String VARIABLE = "FINLAY_SCRATCH";

  private final AtomicLong end = new AtomicLong();
  private FileChannel channel;

  /** Where scratch files go. The usual folder is passed over if it is itself held in memory. */
  public static Path folder() {
    String named = System.getenv(VARIABLE);
    if (named != null && !named.isEmpty()) {
      return Path.of(named);
    }
    Path usual = Path.of(System.getProperty("java.io.tmpdir"));
    Path onDisk = Path.of("/var/tmp");
    try {
      return Files.getFileStore(usual).type().equals("tmpfs") && Files.isWritable(onDisk)
          ? onDisk
          : usual;
    } catch (IOException e) {
      return usual;
    }
  }

  /** The bytes that a file there can take. */
  public static long room() {
    return Files.isWritable(folder()) ? folder().toFile().getUsableSpace() : 0;
  }

  public long bytes() {
    return end.get();
  }

  /** Appends a whole panel, and gives its place. */
  long write(Panel panel) {
    ByteBuffer bytes = panel.store().bytes(panel.offset(), panel.rows() * panel.columns());
    long place = end.getAndAdd(bytes.remaining());
    try {
      while (bytes.hasRemaining()) {
        channel().write(bytes, place + bytes.position());
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return place;
  }

  void read(long place, Panel panel) {
    panel
        .store()
        .fill(
            panel.offset(),
            panel.rows() * panel.columns(),
            bytes -> {
              try {
                while (bytes.hasRemaining()) {
                  if (channel().read(bytes, place + bytes.position()) < 0) {
                    throw new EOFException("the file has been cut short");
                  }
                }
              } catch (IOException e) {
                throw failure(e);
              }
            });
  }

  @Override
  public synchronized void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private synchronized FileChannel channel() throws IOException {
    if (channel == null) {
      channel =
          FileChannel.open(
              Files.createTempFile(folder(), "finlay-factors", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return channel;
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        new IOException(
            "cannot keep the factors in "
                + folder()
                + " ("
                + cause.getMessage()
                + "). Set "
                + VARIABLE
                + " to a folder with more room.",
            cause));
  }
}

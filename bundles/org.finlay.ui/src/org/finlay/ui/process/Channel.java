package org.finlay.ui.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * One end of the pipes between the IDE and its child. Each packet follows a line that gives its
 * length, so that what native code prints in between is told from it.
 */
final class Channel {
  private static final String MARK = "@finlay ";

  private final InputStream in;
  private final OutputStream out;

  Channel(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  synchronized void send(byte[] packet) throws IOException {
    out.write(("\n" + MARK + packet.length + "\n").getBytes(StandardCharsets.US_ASCII));
    out.write(packet);
    out.flush();
  }

  /** The next packet, or nothing once the other end is gone. */
  Optional<byte[]> receive() {
    StringBuilder line = new StringBuilder();
    try {
      for (int letter = in.read(); letter >= 0; letter = in.read()) {
        if (letter != '\n') {
          line.append((char) letter);
        } else if (line.indexOf(MARK) == 0) {
          int length = Integer.parseInt(line.substring(MARK.length()));
          return Optional.of(in.readNBytes(length)).filter(packet -> packet.length == length);
        } else if (!line.isEmpty()) {
          System.err.println(line);
          line.setLength(0);
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}

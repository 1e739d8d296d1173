package org.finlay.ui.process;

import java.io.IOException;
import java.io.NotSerializableException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.finlay.solver.Progress;

/** The IDE's end of a child process. */
public final class Child {
  private static final int POLL_MILLISECONDS = 50;

  /** That of a process which got SIGKILL, as Linux sends it when memory runs out. */
  private static final int KILLED = 128 + 9;

  private final Process process;
  private final Channel channel;
  private final Packing packing = new Packing();
  private final BlockingQueue<Optional<byte[]>> packets = new LinkedBlockingQueue<>();
  private volatile boolean dismissed;

  public Child() throws IOException {
    process = Launch.start();
    channel = new Channel(process.getInputStream(), process.getOutputStream());
    Thread listener = new Thread(this::listen, "Finlay solver process");
    listener.setDaemon(true);
    listener.start();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  public void end() {
    dismissed = true;
    process.destroyForcibly();
  }

  /** Runs an errand in the child, and gives its answer or throws its failure. */
  @SuppressWarnings("unchecked")
  public synchronized <T> T run(Errand<T> errand, Progress progress) throws IOException {
    try {
      send(new Message.Request(errand));
      while (true) {
        Message message = next(progress);
        if (message instanceof Message.Report report) {
          progress.report(report.phase(), report.done(), report.secondsLeft());
        } else if (message instanceof Message.Failure failure) {
          throw thrown(failure.cause());
        } else {
          return (T) ((Message.Answer) message).value();
        }
      }
    } catch (InterruptedException e) {
      // Its answer would be taken for that of the next errand.
      end();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private void listen() {
    try {
      Stream.generate(channel::receive).takeWhile(Optional::isPresent).forEach(packets::add);
    } finally {
      packets.add(Optional.empty());
    }
  }

  private void send(Message message) throws IOException, InterruptedException {
    byte[] packet;
    try {
      packet = packing.pack(message);
    } catch (NotSerializableException e) {
      throw new IllegalArgumentException("An errand captures a " + e.getMessage(), e);
    }
    try {
      channel.send(packet);
    } catch (IOException e) {
      throw death();
    }
  }

  private Message next(Progress progress) throws IOException, InterruptedException {
    Optional<byte[]> packet = null;
    while (packet == null) {
      if (progress.isCancelled()) {
        send(new Message.Cancel());
      }
      packet = packets.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }
    if (packet.isEmpty()) {
      packets.add(packet);
      throw death();
    }
    return packing.unpack(packet.get());
  }

  private IOException death() throws InterruptedException {
    if (!process.waitFor(5, TimeUnit.SECONDS)) {
      process.destroyForcibly();
    }
    int status = process.waitFor();
    if (dismissed) {
      throw new CancellationException();
    }
    return new IOException(
        (status == KILLED
                ? "the solver's process was killed, most likely for lack of memory. Try a lower accuracy."
                : "the solver's process ended unexpectedly, with status " + status + ".")
            + " The design is unharmed.");
  }

  /** Throws what is unchecked, and gives the rest for the caller to throw. */
  private static IOException thrown(Throwable failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return (IOException) failure;
  }
}

package org.finlay.ui.process;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.finlay.plugins.Plugins;
import org.finlay.solver.Progress;

/** The child's end: it runs errands until its standard input ends. */
public final class Servant implements Runnable, Progress {
  private static final Path OOM_SCORE = Path.of("/proc/self/oom_score_adj");

  private final Channel channel = new Channel(System.in, new FileOutputStream(FileDescriptor.out));
  private final Packing packing = new Packing();
  private final Errand.Shelf shelf = new Errand.Shelf();
  private final Executor worker = Executors.newSingleThreadExecutor();
  private volatile boolean cancelled;

  @Override
  public void run() {
    System.setOut(System.err);
    volunteerToBeKilled();
    // The IDE has told the user of those that cannot be loaded.
    Plugins.loadAndWarn();
    Stream.generate(channel::receive)
        .takeWhile(Optional::isPresent)
        .forEach(packet -> accept(packet.get()));
  }

  @Override
  public void report(String phase, double done, OptionalDouble secondsLeft) {
    send(new Message.Report(phase, done, secondsLeft));
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  private void accept(byte[] packet) {
    try {
      Message message = packing.unpack(packet);
      cancelled = message instanceof Message.Cancel;
      if (message instanceof Message.Request request) {
        worker.execute(() -> serve(request.errand()));
      }
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private void serve(Errand<?> errand) {
    try {
      send(new Message.Answer(errand.run(shelf, this)));
    } catch (IOException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private void fail(Throwable failure) {
    try {
      send(new Message.Failure(failure));
    } catch (RuntimeException | Error e) {
      // The IDE must hear something, or it would wait for ever.
      failure.printStackTrace();
      Runtime.getRuntime().halt(3);
    }
  }

  private void send(Message message) {
    try {
      channel.send(packing.pack(message));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** When the machine's memory runs out, Linux should pick this process and not the IDE. */
  private static void volunteerToBeKilled() {
    try {
      if (Files.exists(OOM_SCORE)) {
        Files.writeString(OOM_SCORE, "1000");
      }
    } catch (IOException e) {
      // Some containers forbid it. The largest process is then picked, which is this one too.
      return;
    }
  }
}

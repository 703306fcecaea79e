package org.cofail.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A process that has run to its end in the scratch folder. */
record Command(double seconds, String output) {
  static Command run(List<String> words) {
    Path out = Job.SCRATCH.resolve("out.txt");
    Path err = Job.SCRATCH.resolve("err.txt");
    try {
      long start = System.nanoTime();
      int code =
          new ProcessBuilder(words)
              .directory(Job.SCRATCH.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start()
              .waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (code != 0) {
        throw new IllegalStateException(
            words + " ended with " + code + ": " + Files.readString(err));
      }
      return new Command(seconds, Files.readString(out));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}

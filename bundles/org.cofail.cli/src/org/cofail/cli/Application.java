package org.cofail.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Runs one command in Equinox. What it returns is the exit code. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    String[] arguments =
        (String[])
            Objects.requireNonNull(context)
                .getArguments()
                .get(IApplicationContext.APPLICATION_ARGS);
    return Cofail.run(
        new Terminal(
            writer(FileDescriptor.out), writer(FileDescriptor.err), System.console() != null),
        arguments);
  }

  @Override
  public void stop() {
    // A command ends by itself, and no file is ever half written.
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
  }
}

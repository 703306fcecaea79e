package org.cofail.cli;

import java.util.List;
import org.cofail.estimation.EstimatorFaultException;
import org.cofail.estimation.InvalidInputException;
import org.cofail.estimation.NoEstimateException;
import org.cofail.estimation.table.TimeUnit;
import org.cofail.faulttree.analysis.LimitException;
import org.cofail.faulttree.xml.ModelException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * The top command: it parses a line, runs it, and turns every failure into a message and a code.
 */
@Command(
    name = "cofail",
    description = "From failure records to a filled fault tree.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      EstimatorsCommand.class,
      EstimateCommand.class,
      FillCommand.class,
      QuantifyCommand.class,
      CompareCommand.class,
      ReportCommand.class,
      RefreshCommand.class,
      ExportCommand.class,
      VerifyCommand.class,
      IdeCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "1:a check found something",
      "2:wrong usage or input",
      "3:no estimate exists, or a limit was reached",
      "70:a fault in Cofail, or in an estimator's bundle"
    })
final class Cofail {
  private static final int FOUND = 1;
  private static final int WRONG_INPUT = 2;
  private static final int NO_ANSWER = 3;
  private static final int OWN_FAULT = 70;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Shows the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Shows the stack trace of an error.")
  boolean debug;

  private Cofail() {}

  static int run(Terminal terminal, String... arguments) {
    Cofail top = new Cofail();
    try {
      top.execute(terminal, arguments);
      if (terminal.out.checkError()) {
        throw new InvalidInputException("the result could not be written to standard output");
      }
      return 0;
    } catch (CheckFailed found) {
      return FOUND;
    } catch (RuntimeException | Error fault) {
      int code = report(fault, terminal);
      if (top.debug) {
        fault.printStackTrace(terminal.err);
        terminal.err.flush();
      }
      return code;
    }
  }

  private void execute(Terminal terminal, String... arguments) {
    CommandLine line = new CommandLine(this).setExpandAtFiles(false).setUsageHelpWidth(100);
    line.registerConverter(Format.class, Choices.of(Format.class))
        .registerConverter(TimeUnit.class, Choices.of(TimeUnit.class));
    List<CommandLine> parsed = line.parseArgs(arguments).asCommandLineList();
    CommandLine last = parsed.get(parsed.size() - 1);
    if (parsed.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      terminal.result(last.getUsageMessage(CommandLine.Help.Ansi.OFF), List.of());
    } else if (version) {
      Version own = FrameworkUtil.getBundle(Cofail.class).getVersion();
      terminal.result(
          "cofail " + own.getMajor() + "." + own.getMinor() + "." + own.getMicro() + "\n",
          List.of());
    } else if (last.getCommandSpec().userObject() instanceof Subcommand command) {
      command.run(terminal);
    } else {
      throw new ParameterException(
          line, "Missing command: one of " + String.join(", ", line.getSubcommands().keySet()));
    }
  }

  private static int report(Throwable fault, Terminal terminal) {
    String message = String.valueOf(fault.getMessage());
    if (fault instanceof ParameterException usage) {
      String command = usage.getCommandLine().getCommandSpec().qualifiedName();
      terminal.error(message.replaceFirst("^Error: ", "") + "; see '" + command + " --help'");
      return WRONG_INPUT;
    }
    if (fault instanceof InvalidInputException || fault instanceof ModelException) {
      terminal.error(message);
      return WRONG_INPUT;
    }
    if (fault instanceof NoEstimateException || fault instanceof LimitException) {
      terminal.error(message);
      return NO_ANSWER;
    }
    if (fault instanceof EstimatorFaultException) {
      terminal.error(
          message + "\nplease report it to that bundle's authors, with the output of --debug");
      return OWN_FAULT;
    }
    if (fault instanceof OutOfMemoryError) {
      terminal.error("out of memory; give Java more, as in COFAIL_JAVA_OPTS=-Xmx8g");
      return NO_ANSWER;
    }
    terminal.error(
        "a fault in Cofail, not in your input: "
            + fault
            + "\nplease report it, with the output of --debug");
    return OWN_FAULT;
  }
}

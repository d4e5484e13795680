package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.cli.console.Console;
import io.apidae.cli.console.ExitStatus;
import io.apidae.reader.message.IoFailure;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command: it picks a subcommand, and turns every failure into a message and an exit status. */
@Command(
        name = "apidae",
        description = "Decodes CCSDS telemetry from packet and frame descriptors.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {"  apidae demo", "  apidae decode --mission snpp pass.cadu > pass.jsonl", "  apidae decode --help"})
public final class Apidae {
    private static final List<String> COMMANDS = List.of(
            "decode",
            "info",
            "report",
            "explain",
            "merge",
            "check",
            "diff",
            "convert",
            "docs",
            "generate",
            "simulate",
            "missions",
            "demo");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Apidae() {}

    /** Runs one command line, and returns its exit status. */
    public static int run(Console console, String... args) {
        try {
            return dispatch(console, args);
        } catch (ParameterException e) {
            explain(e, console);
        } catch (CommandException e) {
            if (e.getMessage() != null) {
                console.say(e.getMessage());
            }
            return e.status();
        } catch (IoFailure e) {
            console.say(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            console.say("out of memory; allow more with, for example, JAVA_OPTS=-Xmx2g");
        } catch (StackOverflowError e) {
            console.say("out of stack; allow more with, for example, JAVA_OPTS=-Xss16m");
        } catch (RuntimeException | LinkageError | AssertionError e) {
            console.say("internal error, please report it (APIDAE_DEBUG=1 shows where): " + e);
            if (console.environment().containsKey("APIDAE_DEBUG")) {
                e.printStackTrace(console.err());
            }
        }
        return ExitStatus.WRONG_CALL;
    }

    /** Returns the parser of every command and flag. */
    public static CommandLine withEveryCommand() {
        return with(COMMANDS);
    }

    private static CommandLine with(List<String> commands) {
        CommandLine top = new CommandLine(new Apidae());
        for (String name : commands) {
            top.addSubcommand(name, create(name));
        }
        return top;
    }

    private static Subcommand create(String name) {
        return switch (name) {
            case "decode" -> new DecodeCommand();
            case "report" -> new ReportCommand();
            case "info" -> new InfoCommand();
            case "explain" -> new ExplainCommand();
            case "merge" -> new MergeCommand();
            case "diff" -> new DiffCommand();
            case "docs" -> new DocsCommand();
            case "generate" -> new GenerateCommand();
            case "check" -> new CheckCommand();
            case "convert" -> new ConvertCommand();
            case "simulate" -> new SimulateCommand();
            case "missions" -> new MissionsCommand();
            case "demo" -> new DemoCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int dispatch(Console console, String[] args) {
        // Reading a command's annotations takes time, so only the one that was named is set up.
        CommandLine top = with(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
        top.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true).setUsageHelpWidth(100);
        ParseResult parsed = top.parseArgs(args);
        CommandLine chosen =
                parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : top;
        if (top.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            console.print(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return ExitStatus.OK;
        }
        if (top.isVersionHelpRequested()) {
            String built = Apidae.class.getPackage().getImplementationVersion();
            console.print("apidae " + Objects.requireNonNullElse(built, "(not packaged)") + "\n");
            return ExitStatus.OK;
        }
        if (chosen.getCommandSpec().userObject() instanceof Subcommand command) {

            return command.run(console);
        }
        console.err().print(top.getUsageMessage(CommandLine.Help.Ansi.OFF));
        return ExitStatus.WRONG_CALL;
    }

    private static void explain(ParameterException wrong, Console console) {
        console.say(String.valueOf(wrong.getMessage()));
        StringWriter suggestions = new StringWriter();
        UnmatchedArgumentException.printSuggestions(wrong, new PrintWriter(suggestions));
        console.err().print(suggestions);
        console.err().println("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
}

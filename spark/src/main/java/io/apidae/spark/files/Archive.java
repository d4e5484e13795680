package io.apidae.spark.files;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.apidae.reader.decode.Split;
import io.apidae.reader.message.IoFailure;
import io.apidae.spark.options.Options;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobPattern;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** The files that a read's paths name, through Hadoop's file systems. */
public final class Archive {
    private static final long USUAL_LEAD_IN = 32 << 20;
    /** Larger than Spark's own, beside which the lead-in would be dear. */
    private static final long USUAL_SPLIT = 512 << 20;
    /** These are known to be read whole, so no task is spent on finding that out. */
    private static final Pattern COMPRESSED = Pattern.compile("(?i).*\\.(gz|bz2|xz|zip)");
    /** Hidden files, and those that are still being written. */
    private static final Pattern PASSED_OVER = Pattern.compile("[._].*|.*\\.(_COPYING_|part|tmp)");

    private final List<String> paths = new ArrayList<>();
    private final GlobPattern names;
    private final Configuration hadoop;
    private final long leastSplit;
    private final long greatestSplit;
    private final long leadIn;
    private final long openCost;
    private final int cores;
    private final JavaSparkContext context;
    private @Nullable Broadcast<SerializableConfiguration> shared;

    /** A file, and its size when it was listed. */
    public record Entry(String path, long size) {}

    /** A split of a file. */
    public record Piece(String path, Split split) implements Serializable {
        private static final long serialVersionUID = 1;
    }

    /** One task's work: a split of a large file, or several small files. */
    public record Task(List<Piece> pieces) implements InputPartition {
        private static final long serialVersionUID = 1;
    }

    public Archive(Options options, SparkSession spark) {
        try {
            paths.addAll(List.of(new ObjectMapper()
                    .readValue(Objects.requireNonNullElse(options.text("paths"), "[]"), String[].class)));
        } catch (IOException e) {
            throw Options.wrong("paths must be a JSON array of text");
        }
        Stream.ofNullable(options.text("path")).forEach(paths::add);
        Options.require(!paths.isEmpty(), "give a file, a folder or a glob to load");
        names = new GlobPattern(Objects.requireNonNullElse(options.text("pathGlobFilter"), "*"));
        hadoop = spark.sessionState().newHadoopConf();
        options.hadoop().forEach(hadoop::set);
        leastSplit = options.bytes("splitSize", spark.sessionState().conf().filesMaxPartitionBytes());
        boolean isStated = options.text("splitSize") != null
                || spark.sessionState().conf().contains("spark.sql.files.maxPartitionBytes");
        greatestSplit = isStated ? leastSplit : USUAL_SPLIT;
        leadIn = options.bytes("leadIn", USUAL_LEAD_IN);
        openCost = spark.sessionState().conf().filesOpenCostInBytes();
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        cores = spark.sparkContext().defaultParallelism();
    }

    public Configuration hadoop() {
        return hadoop;
    }

    /** Sends the configuration to each executor once, since it is slow to serialize with every task. */
    public synchronized Broadcast<SerializableConfiguration> sharedHadoop() {
        if (shared == null) {
            shared = context.broadcast(new SerializableConfiguration(hadoop));
        }
        return shared;
    }

    /** Lists the files, each once, in the order of their names. Only a stream's glob may match none. */
    public List<Entry> list(boolean isStream) {
        Map<String, Entry> found = new TreeMap<>();
        for (String text : paths) {
            Path path = new Path(text);
            try {
                FileSystem files = path.getFileSystem(hadoop);
                List<FileStatus> matches = matches(files, files.makeQualified(path));
                Options.require(
                        !matches.isEmpty() || (isStream && new GlobPattern(text).hasWildcard()),
                        "there is no file or folder " + text);
                for (FileStatus match : matches) {
                    add(files, match, found);
                }
            } catch (IOException e) {
                throw IoFailure.cannot("list " + text, e);
            }
        }
        return List.copyOf(found.values());
    }

    /** Hadoop's own globbing fails on a name with a colon, as one with a time in it has, and looks into hidden folders. */
    private static List<FileStatus> matches(FileSystem files, Path path) throws IOException {
        if (path.isRoot() || files.exists(path)) {
            return List.of(files.getFileStatus(path));
        }
        GlobPattern name = new GlobPattern(path.getName());
        List<FileStatus> found = new ArrayList<>();
        for (FileStatus folder : matches(files, path.getParent())) {
            if (folder.isDirectory()) {
                Stream.of(files.listStatus(folder.getPath()))
                        .filter(inner ->
                                name.matches(inner.getPath().getName()) && (!name.hasWildcard() || isShown(inner)))
                        .forEach(found::add);
            }
        }
        return found;
    }

    private void add(FileSystem files, FileStatus status, Map<String, Entry> found) throws IOException {
        if (status.isDirectory()) {
            for (FileStatus inner : files.listStatus(status.getPath())) {
                if (isShown(inner)) {
                    add(files, inner, found);
                }
            }
        } else if (status.getLen() > 0 && names.matches(status.getPath().getName())) {
            found.put(status.getPath().toString(), new Entry(status.getPath().toString(), status.getLen()));
        }
    }

    private static boolean isShown(FileStatus status) {
        return !PASSED_OVER.matcher(status.getPath().getName()).matches();
    }

    /** Cuts large files into even splits, and gathers small ones, though not so many that a core has nothing to do. */
    public InputPartition[] share(List<Entry> files) {
        long perCore = files.stream().mapToLong(file -> file.size + openCost).sum() / cores;
        long splitSize = Math.max(leastSplit, Math.min(greatestSplit, perCore));
        long full = Math.min(splitSize, perCore);
        List<Task> tasks = new ArrayList<>();
        List<Piece> pieces = new ArrayList<>();
        long weight = 0;
        for (Entry file : files) {
            long splits = COMPRESSED.matcher(file.path).matches() ? 1 : (file.size - 1) / splitSize + 1;
            long size = (file.size - 1) / splits + 1;
            for (long start = 0; start < file.size; start += size) {
                if (!pieces.isEmpty() && (weight + size > full || start > 0)) {
                    tasks.add(new Task(List.copyOf(pieces)));
                    pieces.clear();
                    weight = 0;
                }
                pieces.add(
                        new Piece(file.path, new Split(start, Math.min(file.size, start + size), file.size, leadIn)));
                weight += size + openCost;
            }
        }
        if (!pieces.isEmpty()) {
            tasks.add(new Task(List.copyOf(pieces)));
        }
        return tasks.toArray(InputPartition[]::new);
    }
}

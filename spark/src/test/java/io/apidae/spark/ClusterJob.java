package io.apidae.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Writes a table through a shuffle, and says when each task ends. Its arguments are a descriptor, the input and the output. */
public final class ClusterJob {
    private ClusterJob() {}

    public static void main(String[] args) throws IOException {
        SparkSession spark = SparkSession.builder().getOrCreate();
        spark.sparkContext().addSparkListener(new Progress());
        Dataset<Row> table = spark.read()
                .format("apidae")
                .option("schema", args[0])
                .option("packet", "Reading")
                .option("times", "nanos")
                .option("splitSize", "100k")
                .option("leadIn", "64k")
                .load(args[1]);
        Files.delete(Path.of(args[0]));
        table.repartition(3).write().parquet(args[2]);
        spark.stop();
    }

    static final class Progress extends SparkListener {
        @Override
        public void onTaskEnd(SparkListenerTaskEnd task) {
            System.out.println("executor " + task.taskInfo().executorId()
                    + (task.taskInfo().successful() ? " did a task" : " lost a task"));
        }
    }
}

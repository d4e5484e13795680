package com.example;

import org.apache.spark.sql.SparkSession;

/** Counts the heaters' packets in a file, by the team's generated mission. */
public final class Job {
    private Job() {}

    /** Reads the file that is named. */
    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().getOrCreate();
        long heaters = spark.read()
                .format("apidae")
                .option("missionClass", "com.example.station.Station")
                .option("packet", "Heater")
                .option("strict", true)
                .load(args[0])
                .where("current >= 0")
                .count();
        System.out.println(heaters + " heaters");
        spark.stop();
    }
}

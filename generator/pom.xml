<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.apidae</groupId>
    <artifactId>apidae-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>apidae-generator</artifactId>
  <name>Apidae generator</name>
  <description>Java source from checked descriptors, and compiling it in memory. Internal.</description>

  <properties>
    <!-- These tests mostly run javac, for too short a time to repay the optimizing JIT. -->
    <argLine>-XX:+UseSerialGC -Xmx1g -XX:TieredStopAtLevel=1</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.apidae</groupId>
      <artifactId>apidae-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>io.apidae</groupId>
      <artifactId>apidae-schema</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
      <version>0.23.0</version>
    </dependency>
    <dependency>
      <groupId>io.apidae</groupId>
      <artifactId>apidae-probe</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.apidae</groupId>
      <artifactId>apidae-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

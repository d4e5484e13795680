<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.apidae</groupId>
    <artifactId>apidae-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>apidae-missions</artifactId>
  <name>Apidae missions</name>
  <description>Decoders of the built-in missions, generated from their descriptors.</description>

  <dependencies>
    <dependency>
      <groupId>io.apidae</groupId>
      <artifactId>apidae-runtime</artifactId>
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

  <build>
    <resources>
      <resource>
        <directory>src/main/apidae</directory>
        <targetPath>io/apidae/missions</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.apidae</groupId>
        <artifactId>apidae-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <!-- Stated, so that "mvn clean" need not find a plugin that is not yet built. -->
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <packageName>io.apidae.missions</packageName>
              <writers>true</writers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

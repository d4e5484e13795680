<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.apidae</groupId>
    <artifactId>apidae-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>apidae-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Apidae Maven plugin</name>
  <description>Generates Java decoders from descriptors.</description>

  <prerequisites>
    <maven>3.8.7</maven>
  </prerequisites>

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
      <groupId>io.apidae</groupId>
      <artifactId>apidae-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>io.apidae</groupId>
      <artifactId>apidae-probe</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <!-- How m2e tells a goal what has changed. Under Maven itself it uses plexus-utils. -->
      <groupId>org.sonatype.plexus</groupId>
      <artifactId>plexus-build-api</artifactId>
      <version>0.0.7</version>
    </dependency>
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-utils</artifactId>
      <version>3.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>3.8.7</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.8.7</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- The compiler warns of Maven's own classes without it. -->
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-component-annotations</artifactId>
      <version>2.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>3.16.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.apidae</groupId>
      <artifactId>apidae-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The plugin is ready by the end of "compile", so that "mvn compile" can use it on the missions. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <phase>process-resources</phase>
            <configuration>
              <!-- Maven brings an annotation processor that has nothing to do here. -->
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <configuration>
          <goalPrefix>apidae</goalPrefix>
          <extractors>
            <extractor>java-annotations</extractor>
          </extractors>
          <!-- No goal is inherited, so the dependencies need no scan. -->
          <mojoDependencies/>
        </configuration>
        <executions>
          <execution>
            <id>default-descriptor</id>
            <phase>compile</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Builds copies of the example and of src/it against a throw-away repository. -->
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <localRepositoryPath>${project.build.directory}/example-repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <mavenOpts>-XX:TieredStopAtLevel=1</mavenOpts>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <goals>
            <goal>verify</goal>
          </goals>
          <properties>
            <apidae.version>${project.version}</apidae.version>
            <aether.offline.protocols>file</aether.offline.protocols>
            <failIfNoTests>true</failIfNoTests>
          </properties>
        </configuration>
        <executions>
          <execution>
            <id>example</id>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
            <configuration>
              <pom>${apidae.root}/examples/pom.xml</pom>
              <cloneProjectsTo>${project.build.directory}/example</cloneProjectsTo>
            </configuration>
          </execution>
          <execution>
            <id>habits</id>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
              <postBuildHookScript>verify</postBuildHookScript>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

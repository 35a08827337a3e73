<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pitchbench</groupId>
    <artifactId>pitchbench</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>accuracy</artifactId>
  <description>Scoring, comparing, tuning and the accuracy gate.</description>

  <dependencies>
    <dependency>
      <groupId>org.pitchbench</groupId>
      <artifactId>reference-tracks</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pitchbench</groupId>
      <artifactId>reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-descriptive</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <!-- For the options that the command and Spark share. Each brings its own. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <optional>true</optional>
    </dependency>
    <!-- For the assertions alone. A user's tests bring their own. -->
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The worker host and the peers' adapters, which run in the user's Python. -->
      <resource>
        <directory>../../python/src</directory>
        <includes>
          <include>pitchbench_worker/**/*.py</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>

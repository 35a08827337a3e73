<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own, which knows pitchbench only as a dependency. Copy it to start on your estimator. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>dip-path</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <pitchbench.version>0.2.0</pitchbench.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pitchbench</groupId>
      <artifactId>engine</artifactId>
      <version>${pitchbench.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.pitchbench</groupId>
      <artifactId>accuracy</artifactId>
      <version>${pitchbench.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector</argLine>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>bench</id>
      <build><plugins>
        <plugin>
          <groupId>org.pitchbench</groupId>
          <artifactId>pitchbench-maven-plugin</artifactId>
          <version>${pitchbench.version}</version>
          <executions><execution><goals><goal>bench</goal></goals></execution></executions>
        </plugin>
      </plugins></build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>igs</groupId>
    <artifactId>igs-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>igs-verify</artifactId>
  <description>Audit, test vectors, properties, conformance runner and diagnosis</description>

  <properties>
    <pit.classes>igs.verify.audit.*</pit.classes>
    <pit.skip>false</pit.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>igs</groupId>
      <artifactId>igs-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>igs</groupId>
      <artifactId>igs-optim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>igs</groupId>
      <artifactId>igs-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.obermuhlner</groupId>
      <artifactId>big-math</artifactId>
      <version>2.3.2</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <version>${jqwik.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-engine</artifactId>
      <version>${jqwik.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
    </dependency>
    <!-- Named here so that an outside project gets them in the launcher's version, not in jqwik's older one. -->
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-commons</artifactId>
    </dependency>
    <dependency>
      <groupId>igs</groupId>
      <artifactId>igs-model</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../test-vectors</directory>
        <targetPath>igs/verify/vectors</targetPath>
        <includes>
          <include>*.jsonl</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>

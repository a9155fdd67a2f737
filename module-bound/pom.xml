<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>igs</groupId>
    <artifactId>igs-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>igs-bound</artifactId>
  <description>Proved upper bounds on the global optimum, by branch and bound</description>

  <properties>
    <pit.classes>igs.bound.proof.*</pit.classes>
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
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>igs</groupId>
      <artifactId>igs-model</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>

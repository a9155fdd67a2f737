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
  </dependencies>

  <profiles>
    <profile>
      <!-- Mutation testing, outside CI: see docs/properties.md. -->
      <id>pit</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <targetClasses>igs.bound.proof.*</targetClasses>
              <targetTests>igs.bound.proof.*</targetTests>
              <mutationThreshold>90</mutationThreshold>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

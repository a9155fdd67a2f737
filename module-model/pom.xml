<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>igs</groupId>
    <artifactId>igs-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>igs-model</artifactId>
  <description>The exact model: hardware, covariances, rates, minorants, problems and the certificate</description>

  <properties>
    <pit.classes>igs.model.*</pit.classes>
    <pit.skip>false</pit.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>gov.nist.math</groupId>
      <artifactId>jama</artifactId>
      <version>1.0.3</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>fixtures</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>igs/fixtures/**</includes>
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>igs.fixtures</Automatic-Module-Name>
                </manifestEntries>
              </archive>
              <!-- Maven looks for this jar even under maven.test.skip, which leaves it empty. -->
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

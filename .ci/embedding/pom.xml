<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>host</artifactId>
  <version>1.0</version>
  <description>An application that embeds helmfree by its one dependency.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <sources>main</sources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.helmfree</groupId>
      <artifactId>helmfree</artifactId>
      <version>${helmfree.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src/${sources}/java</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- An application that also reads problem files and writes results, by one more dependency. -->
    <profile>
      <id>files</id>
      <properties>
        <sources>files</sources>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.helmfree</groupId>
          <artifactId>helmfree-io</artifactId>
          <version>${helmfree.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

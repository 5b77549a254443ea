<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.helmfree</groupId>
    <artifactId>helmfree-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>helmfree-io</artifactId>
  <description>Problem files, formulas, point files, and writers of VTK, reports, pictures and tables.</description>

  <dependencies>
    <dependency>
      <groupId>org.helmfree</groupId>
      <artifactId>helmfree-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.helmfree</groupId>
      <artifactId>helmfree-specialfunctions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.helmfree</groupId>
      <artifactId>helmfree</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

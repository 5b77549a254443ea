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

  <artifactId>helmfree-guice</artifactId>
  <description>A Guice module that binds the solver, for hosts that use Guice.</description>

  <dependencies>
    <dependency>
      <groupId>org.helmfree</groupId>
      <artifactId>helmfree</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <!-- For the Java in the docs. -->
    <dependency>
      <groupId>org.helmfree</groupId>
      <artifactId>helmfree-io</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

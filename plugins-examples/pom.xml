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

  <artifactId>helmfree-plugins-examples</artifactId>
  <packaging>pom</packaging>
  <description>One small jar for each kind of plugin, as a third party would write it.</description>

  <modules>
    <module>wendland</module>
    <module>crank-nicolson</module>
    <module>euler</module>
    <module>superellipse</module>
    <module>ellipse-layout</module>
    <module>convection-diffusion</module>
  </modules>

  <properties>
    <plugin.folder>${project.basedir}/../target/plugins</plugin.folder>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.helmfree</groupId>
      <artifactId>helmfree</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${plugin.folder}</outputDirectory>
          <archive>
            <manifestEntries>
              <Helmfree-Spi-Version>1</Helmfree-Spi-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- On another platform: mvn package -Popenblas -Dopenblas.platform=macosx-arm64 -->
    <profile>
      <id>openblas</id>
      <activation>
        <os>
          <name>Linux</name>
          <arch>amd64</arch>
        </os>
      </activation>
      <modules>
        <module>openblas</module>
      </modules>
    </profile>
  </profiles>
</project>

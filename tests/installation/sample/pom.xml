<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>cofail-sample</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <modules>
    <module>com.example.shock</module>
    <module>com.example.groups.ui</module>
    <module>feature</module>
    <module>site</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- Give both on the command line: Cofail's update site, and that of the IDE which you extend. -->
  <repositories>
    <repository>
      <id>cofail</id>
      <layout>p2</layout>
      <url>${cofail.site}</url>
    </repository>
    <repository>
      <id>ide</id>
      <layout>p2</layout>
      <url>${ide.site}</url>
    </repository>
  </repositories>

  <!-- A platform POM of 2023-12 asks for a version that was never published. -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>xml-apis</groupId>
        <artifactId>xml-apis-ext</artifactId>
        <version>1.3.04</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>

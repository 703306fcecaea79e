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

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>4.0.13</version>
        <configuration>
          <!-- Bundles come from the two sites, never from Maven under their own coordinates. -->
          <injectP2MavenMetadata>ignore</injectP2MavenMetadata>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

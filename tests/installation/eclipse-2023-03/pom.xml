<?xml version="1.0" encoding="UTF-8"?>
<!-- The bundles of Eclipse 2023-03, the oldest that we support, which "../run api" compiles against. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.cofail.hosts</groupId>
  <artifactId>eclipse-2023-03</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.7.0</version>
        <configuration>
          <artifactItems>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.compare.core</artifactId><version>3.7.100</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.commands</artifactId><version>3.10.300</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.contenttype</artifactId><version>3.8.200</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.expressions</artifactId><version>3.8.200</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.filebuffers</artifactId><version>3.7.200</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.filesystem</artifactId><version>1.9.500</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.jobs</artifactId><version>3.13.300</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.resources</artifactId><version>3.18.200</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId><version>3.26.100</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.17.100</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.preferences</artifactId><version>3.10.100</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.11.200</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.jface</artifactId><version>3.29.0</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.jface.text</artifactId><version>3.23.0</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.18.300</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId><version>3.123.0</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.text</artifactId><version>3.12.300</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui</artifactId><version>3.202.0</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.editors</artifactId><version>3.15.0</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.ide</artifactId><version>3.20.100</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.views</artifactId><version>3.11.300</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.workbench</artifactId><version>3.128.0</version></item>
            <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.ui.workbench.texteditor</artifactId><version>3.16.600</version></item>
            <item><groupId>org.osgi</groupId><artifactId>org.osgi.service.prefs</artifactId><version>1.1.2</version></item>
            <item><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version></item>
            <item><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.100</version></item>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.transitplan</groupId>
    <artifactId>transitplan</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>dsl.transitplan.ide</artifactId>
  <description>Editor services for .tplan files, and the language server</description>

  <dependencies>
    <dependency>
      <groupId>org.transitplan</groupId>
      <artifactId>dsl.transitplan</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
    </dependency>
  </dependencies>
</project>

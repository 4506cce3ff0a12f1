<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.transitplan</groupId>
    <artifactId>transitplan</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>solvers</artifactId>
  <description>The planning problems, their rules and their methods</description>

  <dependencies>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
      <exclusions>
        <exclusion><groupId>com.google.ortools</groupId><artifactId>ortools-linux-x86-64</artifactId></exclusion>
        <exclusion><groupId>com.google.ortools</groupId><artifactId>ortools-linux-aarch64</artifactId></exclusion>
        <exclusion><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-x86-64</artifactId></exclusion>
        <exclusion><groupId>com.google.ortools</groupId><artifactId>ortools-darwin-aarch64</artifactId></exclusion>
        <exclusion><groupId>com.google.ortools</groupId><artifactId>ortools-win32-x86-64</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-${ortools.platform}</artifactId>
      <version>${ortools.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>

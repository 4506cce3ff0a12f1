<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.transitplan</groupId>
    <artifactId>transitplan</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>conformance</artifactId>
  <description>Gives the product's GTFS feeds to MobilityData's validator</description>

  <!-- The validator needs an older Guava than Xtext does, so the product is not on this class
       path. The test starts it through the launcher. -->
  <dependencies>
    <dependency>
      <groupId>org.mobilitydata.gtfs-validator</groupId>
      <artifactId>gtfs-validator-main</artifactId>
      <version>7.1.0</version>
      <scope>test</scope>
      <exclusions>
        <!-- Only for its HTML report. -->
        <exclusion>
          <groupId>com.vladsch.flexmark</groupId>
          <artifactId>flexmark-all</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Xtext's list of versions would otherwise raise it. -->
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>31.0.1-jre</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.3</version>
        <configuration><redirectTestOutputToFile>true</redirectTestOutputToFile></configuration>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

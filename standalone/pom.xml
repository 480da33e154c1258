<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hinan</groupId>
    <artifactId>hinan-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>hinan</artifactId>
  <description>The whole suite in one JVM, and the command line</description>

  <properties>
    <start-class>org.hinan.standalone.Hinan</start-class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hinan</groupId>
      <artifactId>risk-map-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hinan</groupId>
      <artifactId>route-ga-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hinan</groupId>
      <artifactId>shelter-assign-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hinan</groupId>
      <artifactId>restoration-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hinan</groupId>
      <artifactId>gateway</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.orbisgis</groupId>
      <artifactId>h2gis</artifactId>
      <version>${h2gis.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hinan</groupId>
    <artifactId>hinan-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>risk-map-service</artifactId>
  <description>Which streets debris will block</description>

  <properties>
    <start-class>org.hinan.risk.RiskMapApplication</start-class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hinan</groupId>
      <artifactId>hinan-platform</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>io.github.sebasbaumh</groupId>
      <artifactId>mapbox-vector-tile-java</artifactId>
      <!-- 24.1 and 25.1 need Java 21. -->
      <version>23.1.0</version>
    </dependency>
    <dependency>
      <!-- The tile library's classes carry these annotations, and javac warns if it cannot find them. -->
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.2.700</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.hinan</groupId>
      <artifactId>hinan-network</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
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

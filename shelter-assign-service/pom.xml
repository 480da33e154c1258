<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hinan</groupId>
    <artifactId>hinan-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shelter-assign-service</artifactId>
  <description>Who goes to which shelter</description>

  <properties>
    <start-class>org.hinan.shelter.ShelterApplication</start-class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hinan</groupId>
      <artifactId>hinan-platform</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.pb</artifactId>
      <version>${sat4j.version}</version>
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

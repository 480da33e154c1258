<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hinan</groupId>
    <artifactId>hinan-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>distribution</artifactId>
  <packaging>pom</packaging>
  <description>The archives that run with only a Java runtime</description>

  <properties>
    <license-plugin.version>2.7.1</license-plugin.version>
    <notices>${project.build.directory}/third-party</notices>
    <!-- There is no Java here. -->
    <checkstyle.skip>true</checkstyle.skip>
    <spotless.skip>true</spotless.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hinan</groupId>
      <artifactId>hinan</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>hinan-${project.version}</finalName>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>${license-plugin.version}</version>
        <executions>
          <execution>
            <id>java-notices</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <acceptPomPackaging>true</acceptPomPackaging>
              <includedScopes>compile,runtime</includedScopes>
              <excludedGroups>^org\.hinan$</excludedGroups>
              <fileTemplate>${project.basedir}/src/notices.ftl</fileTemplate>
              <outputDirectory>${notices}</outputDirectory>
              <thirdPartyFilename>NOTICES.txt</thirdPartyFilename>
              <force>true</force>
              <!-- The build fails on a library that offers none of these, so that someone reads its terms first. -->
              <failOnMissing>true</failOnMissing>
              <failOnBlacklist>true</failOnBlacklist>
              <includedLicenses>Apache-2.0|BSD-2-Clause|BSD-3-Clause|Bouncy Castle Licence|EDL-1.0|EPL-1.0|EPL-2.0|ISC|LGPL|LGPL-3.0|MIT|MIT-0</includedLicenses>
              <licenseMerges>
                <licenseMerge>Apache-2.0|Apache 2.0|Apache Licence 2.0|Apache License 2.0|Apache License V2.0|Apache License Version 2.0|Apache License, Version 2.0|The Apache License, Version 2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0</licenseMerge>
                <licenseMerge>BSD-2-Clause|The BSD 2-Clause License</licenseMerge>
                <licenseMerge>EDL-1.0|EDL 1.0|Eclipse Distribution License - v 1.0|Eclipse Distribution License v. 1.0</licenseMerge>
                <licenseMerge>EPL-1.0|EPL 1.0|Eclipse Public License 1.0</licenseMerge>
                <licenseMerge>EPL-2.0|EPL 2.0|Eclipse Public License (EPL) 2.0|Eclipse Public License - v 2.0|Eclipse Public License v. 2.0|Eclipse Public License, Version 2.0</licenseMerge>
                <licenseMerge>ISC|ISC License</licenseMerge>
                <licenseMerge>LGPL|GNU Lesser General Public License</licenseMerge>
                <licenseMerge>LGPL-2.1|LGPL-2.1-only|GNU Lesser GPL 2.1|GNU Lesser General Public License Version 2.1, February 1999</licenseMerge>
                <licenseMerge>LGPL-3.0|LGPL 3.0|GNU General Lesser Public License (LGPL) version 3.0|GNU LESSER GENERAL PUBLIC LICENSE, version 3 (LGPL-3.0)|GNU Lesser General Public License (LGPLV3+)</licenseMerge>
                <licenseMerge>MIT|MIT License|The MIT License</licenseMerge>
              </licenseMerges>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>npm-notices</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>node</executable>
              <arguments>
                <argument>${hinan.root}/dashboard/scripts/notices.js</argument>
                <argument>${notices}/npm.txt</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <id>archives</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly.xml</descriptor>
              </descriptors>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
              <tarLongFileMode>posix</tarLongFileMode>
              <overrideUid>0</overrideUid>
              <overrideGid>0</overrideGid>
              <overrideUserName>root</overrideUserName>
              <overrideGroupName>root</overrideGroupName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <!-- Its jar has the texts that these licences ask to be passed on, which many libraries leave out. -->
          <dependency>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <version>${license-plugin.version}</version>
            <exclusions>
              <exclusion>
                <groupId>*</groupId>
                <artifactId>*</artifactId>
              </exclusion>
            </exclusions>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>licence-texts</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="${notices}/licenses">
                  <javaresource name="META-INF/licenses/bsd_2/header.txt" classpathref="maven.plugin.classpath"/>
                  <javaresource name="META-INF/licenses/bsd_3/header.txt.ftl" classpathref="maven.plugin.classpath"/>
                  <javaresource name="META-INF/licenses/mit/header.txt" classpathref="maven.plugin.classpath"/>
                  <javaresource name="META-INF/licenses/epl_v1/license.txt" classpathref="maven.plugin.classpath"/>
                  <javaresource name="META-INF/licenses/epl_v2/license.txt" classpathref="maven.plugin.classpath"/>
                  <javaresource name="META-INF/licenses/gpl_v3/license.txt" classpathref="maven.plugin.classpath"/>
                  <javaresource name="META-INF/licenses/lgpl_v2_1/license.txt" classpathref="maven.plugin.classpath"/>
                  <javaresource name="META-INF/licenses/lgpl_v3/license.txt" classpathref="maven.plugin.classpath"/>
                  <regexpmapper from="licenses/(.*)/" to="\1.txt" handledirsep="true"/>
                  <filterchain>
                    <replaceregex pattern="[$][{]organizationName[}]" replace="copyright holder"/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>checksums</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <checksum algorithm="SHA-256" fileext=".sha256" format="MD5SUM" forceoverwrite="true">
                  <fileset dir="${project.build.directory}" includes="*.tar.gz,*.zip"/>
                </checksum>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

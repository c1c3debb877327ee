<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curvecast-runtime</artifactId>
  <packaging>pom</packaging>
  <description>Everything between the file and the forecast.</description>

  <modules>
    <module>data</module>
    <module>engine</module>
    <module>report</module>
    <module>library</module>
    <module>cli</module>
    <module>resolver</module>
    <!-- Before the distribution, whose archives take this jar if it is there. -->
    <module>spark</module>
    <module>distribution</module>
  </modules>
</project>

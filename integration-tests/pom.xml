<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curvecast-integration-tests</artifactId>
  <packaging>pom</packaging>
  <description>Tests of the built distribution, the benchmarks, and the experiments of the papers.</description>

  <modules>
    <module>fixtures</module>
    <module>acceptance</module>
    <module>manual</module>
    <module>cluster</module>
    <module>compatibility</module>
    <module>benchmarks</module>
    <module>experiments</module>
  </modules>
</project>

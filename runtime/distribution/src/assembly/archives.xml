<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archives</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/curvecast/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/curvecast</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/**</exclude>
      </excludes>
    </fileSet>
    <!-- No dependency, or every build of the distribution would download Spark. -->
    <fileSet>
      <directory>${project.basedir}/../spark/target</directory>
      <outputDirectory>spark</outputDirectory>
      <includes>
        <include>curvecast-spark-${project.version}.jar</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>

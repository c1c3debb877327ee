<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast-runtime</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curvecast-engine</artifactId>
  <description>Reads descriptors, backtests, forecasts and writes the results.</description>

  <dependencies>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-registry</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-source-plugin</artifactId></plugin>
      <plugin><artifactId>maven-javadoc-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>

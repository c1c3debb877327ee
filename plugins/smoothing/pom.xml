<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast-plugins</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curvecast-smoothing</artifactId>
  <description>Exponential smoothing of principal component scores, and of the seasonally adjusted series.</description>

  <properties>
    <plugin.module>org.curvecast.plugins.smoothing</plugin.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
      <version>${hipparchus.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.servicenow.stl4j</groupId>
      <artifactId>stl-decomp-4j</artifactId>
      <version>1.0.5</version>
      <!-- The plain twin of StlDecomposition. -->
      <scope>test</scope>
      <exclusions>
        <!-- Asked for by an open range of versions, and not used by the decomposition. -->
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-math3</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>

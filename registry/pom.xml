<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curvecast-registry</artifactId>
  <description>Finds, checks and isolates plugins, on JPMS module layers or on Apache Felix.</description>

  <dependencies>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
    </dependency>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-source-plugin</artifactId></plugin>
      <plugin><artifactId>maven-javadoc-plugin</artifactId></plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Felix's classes name OSGi annotations that it does not ship. -->
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- In an application's own OSGi container, this jar is the extender. -->
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>org.curvecast.registry</Bundle-SymbolicName>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Bundle-Activator>org.curvecast.registry.internal.RegistryBundleActivator</Bundle-Activator>
              <Import-Package>org.curvecast.api;version="${project.version}",org.osgi.framework;version="[1.10,2)",org.osgi.framework.wiring;version="[1.2,2)",org.osgi.util.tracker;version="[1.5,2)"</Import-Package>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>curvecast-plugins</artifactId>
  <packaging>pom</packaging>
  <description>The built-in plugins: one module and one jar per family.</description>

  <modules>
    <module>support/numerics</module>
    <module>arbx</module>
    <module>arh</module>
    <module>baselines</module>
    <module>metrics</module>
    <module>regression</module>
    <module>sfar</module>
    <module>shape</module>
    <module>smoothing</module>
    <module>transforms</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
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
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- Nested libraries are unnamed at run time, so a plugin reads them and never requires them. -->
              <compilerArgs combine.children="append">
                <arg>--add-reads</arg>
                <arg>${plugin.module}=ALL-UNNAMED</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>drop-stale-libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}/META-INF/lib</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>nest-libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.outputDirectory}/META-INF/lib</outputDirectory>
              <!-- Split from the META-INF/ in Bundle-ClassPath, which then has no empty entry without libraries. -->
              <prefix>lib</prefix>
              <pathSeparator>,META-INF/</pathSeparator>
              <fileSeparator>/</fileSeparator>
              <outputProperty>plugin.libraries</outputProperty>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifestEntries>
              <Curvecast-Api>${project.version}</Curvecast-Api>
              <Implementation-Title>${project.artifactId}</Implementation-Title>
              <Implementation-Version>${project.version}</Implementation-Version>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>${plugin.module}</Bundle-SymbolicName>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Bundle-ClassPath>.,META-INF/${plugin.libraries}</Bundle-ClassPath>
              <Import-Package>org.curvecast.api;version="${project.version}"</Import-Package>
              <DynamicImport-Package>sun.misc,javax.*,org.w3c.*,org.xml.*</DynamicImport-Package>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Its native libraries are most of the build's bytes. -Dcurvecast.lstm.skip leaves it out. -->
    <profile>
      <id>lstm</id>
      <activation>
        <property>
          <name>!curvecast.lstm.skip</name>
        </property>
      </activation>
      <modules>
        <module>lstm</module>
      </modules>
    </profile>
  </profiles>
</project>

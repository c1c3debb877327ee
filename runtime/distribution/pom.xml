<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast-runtime</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curvecast-distribution</artifactId>
  <packaging>pom</packaging>
  <description>The command, its libraries, the built-in plugins and the examples, as a folder and as archives.</description>

  <properties>
    <curvecast.archives.skip>false</curvecast.archives.skip>
  </properties>

  <dependencies>
    <!-- This and all that it needs go into lib/. -->
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-cli</artifactId>
      <version>${project.version}</version>
    </dependency>

    <!-- These two go into repository/ alone, and must be built first. -->
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>

    <!-- Here for the order of the build. It goes into lib/resolver/, with its own versions of its libraries. -->
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-resolver</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-bridge</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- Each of these goes into plugins/. The scope keeps them and their nested libraries out of lib/. -->
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-arbx</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-arh</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-auto</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-baselines</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-metrics</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-regression</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-boost</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-jdbc</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-nem12</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-sfar</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-shape</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-smoothing</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-transforms</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <!-- The assembly only adds files, so a jar that is no longer shipped would stay. -->
          <execution>
            <id>remove-old-folder</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.directory}/curvecast</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>repository</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/src/assembly/repository.xml">
                  <property name="root" location="${project.basedir}/../.."/>
                  <property name="repository" location="${project.build.directory}/curvecast/repository"/>
                  <property name="version" value="${project.version}"/>
                  <property name="jars.only" value="${curvecast.archives.skip}"/>
                </ant>
                <!-- The older slf4j inside two plugins has no licence text, and the resolver's has the same licence. -->
                <unzip src="${project.basedir}/../resolver/target/lib/slf4j-api.jar"
                       dest="${project.build.directory}/curvecast/licences">
                  <patternset includes="META-INF/LICENSE.txt"/>
                  <mergemapper to="slf4j-api.txt"/>
                </unzip>
                <copy file="${project.build.directory}/curvecast/licences/slf4j-api.txt"
                      tofile="${project.build.directory}/curvecast/licences/slf4j-nop.txt"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <recompressZippedFiles>false</recompressZippedFiles>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions>
          <execution>
            <id>folder</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>curvecast</finalName>
              <descriptors>
                <descriptor>src/assembly/folder.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
          <execution>
            <id>archives</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <skipAssembly>${curvecast.archives.skip}</skipAssembly>
              <finalName>curvecast-${project.version}</finalName>
              <descriptors>
                <descriptor>src/assembly/archives.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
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
      <dependencies>
        <dependency><groupId>org.curvecast</groupId><artifactId>curvecast-lstm</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
      </dependencies>
    </profile>
    <!-- The archives hold the Spark jar, so it is built first. The launcher skips them, and so never downloads Spark. -->
    <profile>
      <id>archives</id>
      <activation>
        <property>
          <name>!curvecast.archives.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.curvecast</groupId>
          <artifactId>curvecast-spark</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>

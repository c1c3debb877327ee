<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast-plugins</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curvecast-lstm</artifactId>
  <description>A recurrent network, trained by Deeplearning4j on its native CPU back end.</description>

  <properties>
    <plugin.module>org.curvecast.plugins.lstm</plugin.module>
    <deeplearning4j.version>1.0.0-M2.1</deeplearning4j.version>
    <javacpp.version>1.5.7</javacpp.version>
    <!-- A platform with no profile below still builds, and there lstm says that it cannot train. -->
    <lstm.platform>linux-x86_64</lstm.platform>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The exclusions serve crash reports, downloads and layers that lstm does not use. -->
    <dependency>
      <groupId>org.deeplearning4j</groupId>
      <artifactId>deeplearning4j-nn</artifactId>
      <version>${deeplearning4j.version}</version>
      <exclusions>
        <exclusion><groupId>it.unimi.dsi</groupId><artifactId>fastutil</artifactId></exclusion>
        <exclusion><groupId>org.deeplearning4j</groupId><artifactId>resources</artifactId></exclusion>
        <exclusion><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></exclusion>
        <exclusion><groupId>com.github.oshi</groupId><artifactId>oshi-core</artifactId></exclusion>
        <exclusion><groupId>commons-net</groupId><artifactId>commons-net</artifactId></exclusion>
        <exclusion><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.nd4j</groupId>
      <artifactId>nd4j-native</artifactId>
      <version>${deeplearning4j.version}</version>
      <exclusions>
        <exclusion><groupId>com.github.oshi</groupId><artifactId>oshi-core</artifactId></exclusion>
        <exclusion><groupId>commons-net</groupId><artifactId>commons-net</artifactId></exclusion>
        <exclusion><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.nd4j</groupId>
      <artifactId>nd4j-native</artifactId>
      <version>${deeplearning4j.version}</version>
      <classifier>${lstm.platform}</classifier>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>openblas</artifactId>
      <version>0.3.19-${javacpp.version}</version>
      <classifier>${lstm.platform}</classifier>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
      <version>${javacpp.version}</version>
      <classifier>${lstm.platform}</classifier>
    </dependency>
    <!-- Plugins never print, and without a binding SLF4J itself does. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The libraries stay between builds, so that the jar is packed again only after a change... -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>drop-stale-libraries</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- ...and this list keeps stale ones out of it. -->
          <includes>module-info.class,org/**,META-INF/services/*,META-INF/${plugin.libraries}</includes>
          <archive>
            <compress>false</compress>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A heap that cannot grow lets a test see native memory in the size of the process. -->
          <argLine>-Xms256m -Xmx256m -XX:+AlwaysPreTouch ${brief.jvm}</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>linux-arm64</id>
      <activation><os><name>linux</name><arch>aarch64</arch></os></activation>
      <properties><lstm.platform>linux-arm64</lstm.platform></properties>
    </profile>
    <profile>
      <id>macosx-x86_64</id>
      <activation><os><family>mac</family><arch>x86_64</arch></os></activation>
      <properties><lstm.platform>macosx-x86_64</lstm.platform></properties>
    </profile>
    <profile>
      <id>macosx-arm64</id>
      <activation><os><family>mac</family><arch>aarch64</arch></os></activation>
      <properties><lstm.platform>macosx-arm64</lstm.platform></properties>
    </profile>
    <profile>
      <id>windows-x86_64</id>
      <activation><os><family>windows</family></os></activation>
      <properties><lstm.platform>windows-x86_64</lstm.platform></properties>
    </profile>
  </profiles>
</project>

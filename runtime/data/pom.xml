<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.curvecast</groupId>
    <artifactId>curvecast-runtime</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>curvecast-data</artifactId>
  <description>Turns tables into curves.</description>

  <dependencies>
    <dependency>
      <groupId>org.curvecast</groupId>
      <artifactId>curvecast-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.airlift</groupId>
      <artifactId>aircompressor</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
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
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- Jollyday and its libraries are nested: they cost nothing at the start, and clash with no application's. -->
          <execution>
            <id>jollyday</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/META-INF/holidays</outputDirectory>
              <stripVersion>true</stripVersion>
              <artifactItems>
                <artifactItem><groupId>de.focus-shift</groupId><artifactId>jollyday-core</artifactId><version>1.5.6</version></artifactItem>
                <artifactItem><groupId>de.focus-shift</groupId><artifactId>jollyday-jackson</artifactId><version>1.5.6</version></artifactItem>
                <artifactItem><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-annotations</artifactId><version>2.19.1</version></artifactItem>
                <artifactItem><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.19.1</version></artifactItem>
                <artifactItem><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>2.19.1</version></artifactItem>
                <artifactItem><groupId>com.fasterxml.jackson.dataformat</groupId><artifactId>jackson-dataformat-xml</artifactId><version>2.19.1</version></artifactItem>
                <artifactItem><groupId>com.fasterxml.woodstox</groupId><artifactId>woodstox-core</artifactId><version>7.1.1</version></artifactItem>
                <artifactItem><groupId>org.codehaus.woodstox</groupId><artifactId>stax2-api</artifactId><version>4.2.2</version></artifactItem>
                <artifactItem><groupId>org.threeten</groupId><artifactId>threeten-extra</artifactId><version>1.8.0</version></artifactItem>
                <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></artifactItem>
                <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>org.example.extras</artifactId>
  <version>1.0.0</version>

  <name>Example plug-ins for Hasten</name>
  <description>One plug-in of each of the five kinds</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <hasten.version>0.1.0</hasten.version>
    <!-- The installation to build against. Once this folder is copied, give -Dhasten.home=FOLDER. -->
    <hasten.home>${project.basedir}/../..</hasten.home>
  </properties>

  <repositories>
    <repository>
      <id>hasten</id>
      <url>file:${hasten.home}/bundles</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.hasten</groupId>
      <artifactId>org.hasten.api</artifactId>
      <version>${hasten.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.hasten</groupId>
      <artifactId>org.hasten.testkit</artifactId>
      <version>${hasten.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Writes the OSGi manifest, and a service description for each @Component. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- In a checkout of Hasten, the installation is the one that ./hasten builds. -->
    <profile>
      <id>checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../features/pom.xml</exists>
        </file>
      </activation>
      <properties>
        <hasten.home>${project.basedir}/../../features/target/hasten</hasten.home>
      </properties>
    </profile>
  </profiles>
</project>

<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>bobbin</groupId>
  <artifactId>peers</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>io.github.uuverifiers</groupId>
      <artifactId>ostrich_2.13</artifactId>
      <version>2.1</version>
    </dependency>
  </dependencies>
</project>

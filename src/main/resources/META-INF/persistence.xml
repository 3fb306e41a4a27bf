<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="cuadrante">
    <jta-data-source>java:jboss/datasources/Cuadrante</jta-data-source>
    <!-- Another server may change any row. -->
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <!-- Flyway owns the schema. -->
      <property name="hibernate.hbm2ddl.auto" value="validate"/>
      <property name="hibernate.physical_naming_strategy" value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <property name="hibernate.jpa.compliance.query" value="false"/>
      <property name="hibernate.jdbc.batch_size" value="100"/>
      <property name="hibernate.order_updates" value="true"/>
      <property name="jboss.as.jpa.classtransformer" value="false"/>
    </properties>
  </persistence-unit>
</persistence>

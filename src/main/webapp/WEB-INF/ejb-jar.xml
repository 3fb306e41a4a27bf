<?xml version="1.0" encoding="UTF-8"?>
<ejb-jar xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <assembly-descriptor>
    <!-- A refusal rolls back and reaches its caller unwrapped. The model cannot carry the annotation. -->
    <application-exception>
      <exception-class>org.cuadrante.model.text.RefusedException</exception-class>
      <rollback>true</rollback>
      <inherited>true</inherited>
    </application-exception>
  </assembly-descriptor>
</ejb-jar>

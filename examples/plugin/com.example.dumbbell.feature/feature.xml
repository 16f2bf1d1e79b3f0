<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.dumbbell.feature" label="Dumbbell Chart" version="1.0.0.qualifier" provider-name="Example">
  <description>A dumbbell chart, a criterion for long labels, and an importer of Markdown tables.</description>
  <plugin id="com.example.dumbbell" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.chartwright.mcp.feature" label="Chartwright MCP Server" version="1.0.0.qualifier" provider-name="Chartwright">
  <description>Serves the commands to assistants, by the Model Context Protocol.</description>
  <requires>
    <import feature="org.chartwright.core.feature"/>
  </requires>
  <plugin id="org.chartwright.mcp" version="0.0.0"/>
</feature>

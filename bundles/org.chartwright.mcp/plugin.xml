<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.cli.commands">
    <command id="mcp" order="6.5" class="org.chartwright.mcp.Serve"
        name="Serve describe, recommend, why and render to an assistant"/>
  </extension>
</plugin>

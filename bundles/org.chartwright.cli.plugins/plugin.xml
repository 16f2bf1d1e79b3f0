<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.cli.commands">
    <command id="plugins" order="7" class="org.chartwright.cli.plugins.PluginsCommand"
        name="List, install or uninstall plug-ins"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.cli.commands">
    <command id="linkage" class="org.chartwright.linkage.LinkageCommand" name="Look for classes that the product lacks"/>
  </extension>
</plugin>

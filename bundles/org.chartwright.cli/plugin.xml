<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="commands" name="Commands (not API)" schema="schema/commands.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.chartwright.cli.internal.Application"/>
    </application>
  </extension>
  <extension point="org.chartwright.cli.commands">
    <command id="open" order="0" class="org.chartwright.cli.internal.Open"
        name="Open the workbench (also what no arguments do)"/>
    <command id="describe" order="1" class="org.chartwright.cli.internal.Describe"
        name="List a table's fields, and how it was read"/>
    <command id="recommend" order="2" class="org.chartwright.cli.internal.Recommend"
        name="Rank the charts worth looking at, and write a report"/>
    <command id="brief" order="2.2" class="org.chartwright.cli.internal.WriteBrief"
        name="Write what a table means and what to ask of it, for you to edit"/>
    <command id="why" order="2.5" class="org.chartwright.cli.internal.Why"
        name="Find the segments that account for a gap between two sets of rows"/>
    <command id="compare" order="2.7" class="org.chartwright.cli.internal.Compare"
        name="Say what changed between two versions of a table"/>
    <command id="explain" order="3" class="org.chartwright.cli.internal.Explain"
        name="Say why a chart is or is not recommended"/>
    <command id="render" order="4" class="org.chartwright.cli.internal.Render" name="Draw one chart into a file"/>
    <command id="board" order="5" class="org.chartwright.cli.internal.RenderBoard"
        name="Draw a saved board into a report"/>
    <command id="idioms" order="6" class="org.chartwright.cli.internal.ListIdioms"
        name="List the chart types with their slots and options"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="criteria" name="Scoring criteria and methods" schema="schema/criteria.exsd"/>
  <extension-point id="detectors" name="Detectors of insights" schema="schema/detectors.exsd"/>
  <extension-point id="challenges" name="Challenges to claims" schema="schema/challenges.exsd"/>
  <extension point="org.chartwright.recommend.criteria">
    <method id="default" name="Best stories" class="org.chartwright.recommend.internal.StoryMethod"
        threshold="25" varied="true"/>
  </extension>
</plugin>

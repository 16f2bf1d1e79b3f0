<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.recommend.criteria">
    <criterion id="evidence" name="Something to see" weight="60" stage="2"
        class="org.chartwright.criteria.evidence.Evidence"/>
    <criterion id="finding" name="What it shows" methods="tag2s2 apt" weight="0"
        class="org.chartwright.criteria.evidence.Caption"/>
  </extension>
</plugin>

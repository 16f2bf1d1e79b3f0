<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.recommend.criteria">
    <criterion id="evidence" name="Something to see" weight="100" stage="2"
        class="org.chartwright.criteria.evidence.Evidence"/>
    <criterion id="answer" name="Answers the question" weight="100" stage="3"
        class="org.chartwright.criteria.evidence.Answering"/>
  </extension>
</plugin>

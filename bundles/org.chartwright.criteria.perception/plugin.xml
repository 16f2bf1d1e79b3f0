<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.recommend.criteria">
    <method id="apt" name="APT" class="org.chartwright.criteria.perception.AptMethod" threshold="0"/>
    <criterion id="apt" name="APT's ranking of channels" methods="apt" weight="100"
        class="org.chartwright.criteria.perception.AptCriterion"/>
    <criterion id="expressiveness" name="Says only what the data says" weight="0" stage="1"
        class="org.chartwright.criteria.perception.Expressiveness"/>
    <criterion id="perception" name="Accurate channels" weight="20"
        class="org.chartwright.criteria.perception.Perception"/>
    <criterion id="legibility" name="Room to read it" weight="20"
        class="org.chartwright.criteria.perception.Legibility"/>
    <criterion id="task" name="Serves the task" weight="40" class="org.chartwright.criteria.perception.TaskFit"/>
    <criterion id="specialty" name="Made for this shape of data" weight="10"
        class="org.chartwright.criteria.perception.Specialty"/>
  </extension>
</plugin>

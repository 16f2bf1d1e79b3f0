<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.recommend.criteria">
    <method id="tag2s2" name="TAG²S²" class="org.chartwright.criteria.tag2s2.Tag2s2Method" threshold="70"/>
    <criterion id="dimensions" name="Number of dimensions" measure="dimensions" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.Counts$Dimensions"/>
    <criterion id="facts" name="Number of facts" measure="facts" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.Counts$Facts"/>
    <criterion id="categories" name="Number of categories" measure="categories" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.Counts$Categories"/>
    <criterion id="data-type" name="Data type" measure="data-type" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.DataType"/>
    <criterion id="tuples" name="Number of tuples" measure="tuples" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.Counts$Tuples"/>
    <criterion id="deviation" name="Deviation" measure="deviation" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.Deviation"/>
    <criterion id="correlation" name="Correlation" measure="correlation" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.Correlation"/>
    <criterion id="crossings" name="Crossing lines" measure="crossings" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.Crossings"/>
    <criterion id="part-whole" name="Parts of a whole" measure="part-whole" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.PartWhole"/>
    <criterion id="missing" name="Missing values" measure="missing" methods="tag2s2 default"
        class="org.chartwright.criteria.tag2s2.Missing"/>
  </extension>
</plugin>

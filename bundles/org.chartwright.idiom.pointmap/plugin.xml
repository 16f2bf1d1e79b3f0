<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="point-map" name="Map of points" class="org.chartwright.idiom.pointmap.PointMapIdiom"
        tasks="location" geographic="true"
        description="Places rows by their longitude and latitude, as dots or, where they crowd, as shaded cells.">
      <slot name="longitude" role="variable" channel="x" types="quantitative"/>
      <slot name="latitude" role="variable" channel="y" types="quantitative"/>
      <slot name="size" role="variable" channel="area" types="quantitative" optional="true"/>
      <slot name="colour" role="variable" channel="hue" types="quantitative nominal ordinal" optional="true" comfortable="7"/>
      <slot name="label" role="item" channel="label" types="nominal identifier text" optional="true"/>
      <option name="map" type="text" extensions="geojson topojson json" description="An installed base map, or a GeoJSON or TopoJSON file, to draw the points over"/>
      <answers shape="positions"/>
    </idiom>
  </extension>
</plugin>

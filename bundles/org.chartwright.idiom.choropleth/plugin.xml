<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="choropleth" name="Map of regions" class="org.chartwright.idiom.choropleth.ChoroplethIdiom"
        tasks="location" geographic="true"
        description="Shades countries, states or other regions by a rate or a category, or gives each a circle for a total.">
      <slot name="region" role="position" channel="x" types="nominal ordinal identifier quantitative"/>
      <slot name="value" role="value" channel="density" types="quantitative" optional="true"/>
      <slot name="kind" role="series" channel="hue" types="nominal ordinal" comfortable="7"/>
      <form slots="region value"/>
      <form slots="region kind"/>
      <option name="map" type="text" extensions="geojson topojson json" description="An installed base map, or a GeoJSON or TopoJSON file; found from the values if not given"/>
      <option name="property" type="text" description="The property of that file's features to match, or id; found from the values if not given"/>
      <option name="marks" type="choice" choices="automatic shades circles" default="automatic" description="Automatic gives totals and counts circles"/>
      <option name="middle" type="number" description="The value that the colours diverge from; zero if there are values on both sides of it"/>
      <answers shape="regions"/>
      <answers shape="kinds-of-region"/>
    </idiom>
  </extension>
</plugin>

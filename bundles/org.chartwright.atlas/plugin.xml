<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.geo.baseMaps">
    <baseMap id="world" name="Countries" noun="country" class="org.chartwright.atlas.Atlas" backdrop="true"
        outlines="world.json" names="world.tsv"
        words="country countries nation nationality iso cca m49 geo economy location origin país pais pays land staat"
        totals="world total all global average oecd eu euro europe european union africa asia america americas oceania pacific caribbean
          income developed developing dividend ida ibrd hipc fragile states mundo monde welt
          wld euu emu oed arb hic lic mic lmc umc lmy eas ecs lcn mea nac sas ssf eu27 eu28 ea19 ea20"/>
    <baseMap id="us-states" name="US states" noun="state" class="org.chartwright.atlas.Atlas" backdrop="true"
        outlines="us-states.json" names="us-states.tsv" words="state states st statefp fips abb estado"
        totals="total all us usa united national nation average northeast midwest south west">
      <inset of="-190 50 -128 73" at="0 0.7 0.26 0.3"/>
      <inset of="-161 18 -154 23" at="0.25 0.83 0.13 0.16"/>
      <inset of="-68 17 -65 19" at="0.9 0.92 0.08 0.06"/>
    </baseMap>
    <baseMap id="us-counties" name="US counties" noun="county" class="org.chartwright.atlas.Atlas" borders="us-states"
        outlines="us-counties.json" names="us-counties.tsv" words="county fips geoid" pattern="[0-7]?\d[0-8]\d\d">
      <inset of="-190 50 -128 73" at="0 0.7 0.26 0.3"/>
      <inset of="-161 18 -154 23" at="0.25 0.83 0.13 0.16"/>
      <inset of="-68 17 -65 19" at="0.9 0.92 0.08 0.06"/>
    </baseMap>
    <baseMap id="us-counties-2023" name="US counties of 2023" noun="county" class="org.chartwright.atlas.Atlas" borders="us-states"
        outlines="us-counties-2023.json" names="us-counties-2023.tsv" words="county fips geoid" pattern="[0-7]?\d[0-8]\d\d">
      <inset of="-190 50 -128 73" at="0 0.7 0.26 0.3"/>
      <inset of="-161 18 -154 23" at="0.25 0.83 0.13 0.16"/>
      <inset of="-68 17 -65 19" at="0.9 0.92 0.08 0.06"/>
    </baseMap>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="charts" label="Chart types"/>
  <feature id="com.example.dumbbell.feature"><category name="charts"/></feature>
</site>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.chartwright.adviser.feature" label="Chartwright Adviser" version="1.0.0.qualifier" provider-name="Chartwright">
  <description>Asks a language model for briefs, by the chat-completions protocol. It is off until it is given an address.</description>
  <requires>
    <import feature="org.chartwright.core.feature"/>
  </requires>
  <plugin id="org.chartwright.adviser.chat" version="0.0.0"/>
</feature>

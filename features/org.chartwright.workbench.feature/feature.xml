<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.chartwright.workbench.feature" label="Chartwright Workbench" version="1.0.0.qualifier" provider-name="Chartwright">
  <description>The window in which tables are opened, and charts are steered and kept.</description>
  <requires>
    <import feature="org.chartwright.core.feature"/>
  </requires>
  <plugin id="org.chartwright.ui" version="0.0.0"/>
  <!-- Needed at run time, but required by no manifest. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" arch="x86_64" ws="gtk"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" arch="x86_64" ws="win32"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64" ws="cocoa"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.ui.sdk" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.security.ui" version="0.0.0"/>
</feature>

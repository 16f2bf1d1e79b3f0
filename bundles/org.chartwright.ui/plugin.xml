<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.chartwright.ui.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Chartwright" application="org.chartwright.ui.workbench">
      <property name="appName" value="Chartwright"/>
      <property name="windowImages" value="icons/app-32.png,icons/app-128.png"/>
      <property name="aboutImage" value="icons/app-128.png"/>
      <property name="aboutText" value="Chartwright shows the few charts of a table that are worth looking at, and says why."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.chartwright.ui.services.ServicesFactory"><service serviceClass="org.chartwright.ui.services.Services"/></serviceFactory>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.chartwright.ui.perspective" name="Charts" class="org.chartwright.ui.Perspective" icon="icons/chart.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.chartwright.ui.start" name="Start" class="org.chartwright.ui.start.StartEditor" icon="icons/open.svg"/>
    <editor id="org.chartwright.ui.table" name="Gallery" class="org.chartwright.ui.gallery.TableEditor" icon="icons/gallery.svg"/>
    <editor id="org.chartwright.ui.chart" name="Chart" class="org.chartwright.ui.chart.ChartEditor" icon="icons/chart.svg"/>
    <editor id="org.chartwright.ui.board" name="Board" class="org.chartwright.ui.board.BoardEditor" icon="icons/board.svg"/>
    <editor id="org.chartwright.ui.manual" name="Manual" class="org.chartwright.ui.start.ManualEditor" icon="icons/why.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.chartwright.ui.fields" name="Fields" class="org.chartwright.ui.fields.FieldsView" icon="icons/fields.svg"/>
    <view id="org.chartwright.ui.why" name="Why" class="org.chartwright.ui.explain.WhyView" icon="icons/why.svg"/>
    <view id="org.chartwright.ui.types" name="Types" class="org.chartwright.ui.chart.TypesView" icon="icons/gallery.svg"/>
    <view id="org.chartwright.ui.format" name="Format" class="org.chartwright.ui.chart.FormatView" icon="icons/note.svg"/>
    <view id="org.chartwright.ui.data" name="Data" class="org.chartwright.ui.data.DataView" icon="icons/data.svg"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.chartwright.ui.inputs" class="org.chartwright.ui.services.InputFactory"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.chartwright.ui.weights" name="Ranking" class="org.chartwright.ui.WeightsPage"/>
    <page id="org.chartwright.ui.adviser" name="Adviser" class="org.chartwright.ui.AdviserPage"/>
    <page id="org.chartwright.ui.taste" name="Your Taste" class="org.chartwright.ui.TastePage"/>
    <page id="org.eclipse.ui.preferencePages.Views" name="Appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.chartwright.ui.commands" name="Chartwright"/>
    <command id="org.chartwright.ui.open" categoryId="org.chartwright.ui.commands" name="Open…" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.openWith" categoryId="org.chartwright.ui.commands" name="Open with Options…" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.openFolder" categoryId="org.chartwright.ui.commands" name="Open Folder…" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.openTogether" categoryId="org.chartwright.ui.commands" name="Open Files as One…" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.compare" categoryId="org.chartwright.ui.commands" name="Compare with Old Version…" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.openDatabase" categoryId="org.chartwright.ui.commands" name="Open Database…" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.newBoard" categoryId="org.chartwright.ui.commands" name="New Board" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.start" categoryId="org.chartwright.ui.commands" name="Start Page" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.pasteTable" categoryId="org.chartwright.ui.commands" name="Paste a Table" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.reopenChart" categoryId="org.chartwright.ui.commands" name="Reopen Closed Chart" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.manual" categoryId="org.chartwright.ui.commands" name="Manual" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.keys" categoryId="org.chartwright.ui.commands" name="Keys" defaultHandler="org.chartwright.ui.GlobalHandler"/>
    <command id="org.chartwright.ui.loadBrief" categoryId="org.chartwright.ui.commands" name="Load Brief…"/>
    <command id="org.chartwright.ui.saveBrief" categoryId="org.chartwright.ui.commands" name="Save Brief…"/>
    <command id="org.chartwright.ui.clearBrief" categoryId="org.chartwright.ui.commands" name="Clear Brief"/>
    <command id="org.chartwright.ui.importOptions" categoryId="org.chartwright.ui.commands" name="Import Options…"/>
    <command id="org.chartwright.ui.reload" categoryId="org.chartwright.ui.commands" name="Reload Data"/>
    <command id="org.chartwright.ui.edit" categoryId="org.chartwright.ui.commands" name="Edit Chart"/>
    <command id="org.chartwright.ui.newChart" categoryId="org.chartwright.ui.commands" name="New Chart"/>
    <command id="org.chartwright.ui.swapAxes" categoryId="org.chartwright.ui.commands" name="Swap Axes"/>
    <command id="org.chartwright.ui.keepOnly" categoryId="org.chartwright.ui.commands" name="Keep Only"/>
    <command id="org.chartwright.ui.exclude" categoryId="org.chartwright.ui.commands" name="Exclude"/>
    <command id="org.chartwright.ui.chartsOfRows" categoryId="org.chartwright.ui.commands" name="Charts of These Rows"/>
    <command id="org.chartwright.ui.whyDifferent" categoryId="org.chartwright.ui.commands" name="Why Is This Different?"/>
    <command id="org.chartwright.ui.showRows" categoryId="org.chartwright.ui.commands" name="Show Rows"/>
    <command id="org.chartwright.ui.useAsFilter" categoryId="org.chartwright.ui.commands" name="Use as Filter"/>
    <command id="org.chartwright.ui.pin" categoryId="org.chartwright.ui.commands" name="Pin to Board"/>
    <command id="org.chartwright.ui.export" categoryId="org.chartwright.ui.commands" name="Export…"/>
    <command id="org.chartwright.ui.copy" categoryId="org.chartwright.ui.commands" name="Copy as Picture"/>
    <command id="org.chartwright.ui.copyText" categoryId="org.chartwright.ui.commands" name="Copy as SVG"/>
    <command id="org.chartwright.ui.more" categoryId="org.chartwright.ui.commands" name="More Like This"/>
    <command id="org.chartwright.ui.dismiss" categoryId="org.chartwright.ui.commands" name="Not This"/>
    <command id="org.chartwright.ui.showMore" categoryId="org.chartwright.ui.commands" name="Show More Charts"/>
    <command id="org.chartwright.ui.resetSteering" categoryId="org.chartwright.ui.commands" name="Forget More and Not"/>
    <command id="org.chartwright.ui.zoomIn" categoryId="org.chartwright.ui.commands" name="Zoom In"/>
    <command id="org.chartwright.ui.zoomOut" categoryId="org.chartwright.ui.commands" name="Zoom Out"/>
    <command id="org.chartwright.ui.zoomFit" categoryId="org.chartwright.ui.commands" name="Zoom to Fit"/>
    <command id="org.chartwright.ui.note" categoryId="org.chartwright.ui.commands" name="Add Note"/>
    <command id="org.chartwright.ui.retitle" categoryId="org.chartwright.ui.commands" name="Edit Words"/>
    <command id="org.chartwright.ui.repair" categoryId="org.chartwright.ui.commands" name="Repair…"/>
    <command id="org.chartwright.ui.copyNumbers" categoryId="org.chartwright.ui.commands" name="Copy as Numbers"/>
    <command id="org.chartwright.ui.addHeading" categoryId="org.chartwright.ui.commands" name="Add Heading…"/>
    <command id="org.chartwright.ui.addText" categoryId="org.chartwright.ui.commands" name="Add Text…"/>
    <command id="org.chartwright.ui.addPage" categoryId="org.chartwright.ui.commands" name="Add Page"/>
    <command id="org.chartwright.ui.renamePage" categoryId="org.chartwright.ui.commands" name="Rename Page…"/>
    <command id="org.chartwright.ui.pageEarlier" categoryId="org.chartwright.ui.commands" name="Move Page Earlier"/>
    <command id="org.chartwright.ui.pageLater" categoryId="org.chartwright.ui.commands" name="Move Page Later"/>
    <command id="org.chartwright.ui.deletePage" categoryId="org.chartwright.ui.commands" name="Delete Page"/>
    <command id="org.chartwright.ui.tidyPage" categoryId="org.chartwright.ui.commands" name="Tidy Page"/>
    <command id="org.chartwright.ui.filterBoard" categoryId="org.chartwright.ui.commands" name="Filter Board…"/>
    <command id="org.chartwright.ui.boardTheme" categoryId="org.chartwright.ui.commands" name="Theme…"/>
    <command id="org.chartwright.ui.replaceData" categoryId="org.chartwright.ui.commands" name="Replace Data…"/>
    <command id="org.chartwright.ui.exportBoard" categoryId="org.chartwright.ui.commands" name="Export Board…"/>
    <command id="org.chartwright.ui.alignLeft" categoryId="org.chartwright.ui.commands" name="Align Left"/>
    <command id="org.chartwright.ui.alignCentre" categoryId="org.chartwright.ui.commands" name="Align Centre"/>
    <command id="org.chartwright.ui.alignRight" categoryId="org.chartwright.ui.commands" name="Align Right"/>
    <command id="org.chartwright.ui.alignTop" categoryId="org.chartwright.ui.commands" name="Align Top"/>
    <command id="org.chartwright.ui.alignMiddle" categoryId="org.chartwright.ui.commands" name="Align Middle"/>
    <command id="org.chartwright.ui.alignBottom" categoryId="org.chartwright.ui.commands" name="Align Bottom"/>
    <command id="org.chartwright.ui.matchSize" categoryId="org.chartwright.ui.commands" name="Match Size"/>
    <command id="org.chartwright.ui.dark" categoryId="org.chartwright.ui.commands" name="Switch Light and Dark" defaultHandler="org.chartwright.ui.GlobalHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.chartwright.ui.open" icon="icons/open.svg"/>
    <image commandId="org.chartwright.ui.newBoard" icon="icons/board.svg"/>
    <image commandId="org.chartwright.ui.edit" icon="icons/chart.svg"/>
    <image commandId="org.chartwright.ui.newChart" icon="icons/new-chart.svg"/>
    <image commandId="org.chartwright.ui.zoomFit" icon="icons/zoom-fit.svg"/>
    <image commandId="org.chartwright.ui.pin" icon="icons/pin.svg"/>
    <image commandId="org.chartwright.ui.export" icon="icons/export.svg"/>
    <image commandId="org.chartwright.ui.more" icon="icons/more.svg"/>
    <image commandId="org.chartwright.ui.dismiss" icon="icons/dismiss.svg"/>
    <image commandId="org.chartwright.ui.zoomIn" icon="icons/zoom-in.svg"/>
    <image commandId="org.chartwright.ui.zoomOut" icon="icons/zoom-out.svg"/>
    <image commandId="org.chartwright.ui.note" icon="icons/note.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.chartwright.ui.keys" name="Chartwright" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.chartwright.ui.open" sequence="M1+O" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.openWith" sequence="M1+M2+O" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.newBoard" sequence="M1+N" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.reload" sequence="F5" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.edit" sequence="M1+E" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.pin" sequence="M1+P" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.export" sequence="M1+M2+E" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.copy" sequence="M1+M2+C" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.more" sequence="M1+L" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.dismiss" sequence="M1+D" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.zoomIn" sequence="M1+=" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.zoomOut" sequence="M1+-" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.zoomFit" sequence="M1+0" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.note" sequence="M1+T" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.retitle" sequence="F2" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.newChart" sequence="M1+M2+N" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.pasteTable" sequence="M1+M2+V" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.reopenChart" sequence="M1+M2+T" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.keepOnly" sequence="M1+K" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.exclude" sequence="M1+M2+K" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.chartsOfRows" sequence="M1+G" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.whyDifferent" sequence="M1+M2+G" schemeId="org.chartwright.ui.keys"/>
    <key commandId="org.chartwright.ui.manual" sequence="F1" schemeId="org.chartwright.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.chartwright.ui.open" mnemonic="O"/>
        <command commandId="org.chartwright.ui.openWith" mnemonic="t"/>
        <command commandId="org.chartwright.ui.openFolder" mnemonic="F"/>
        <command commandId="org.chartwright.ui.openTogether" mnemonic="e"/>
        <command commandId="org.chartwright.ui.openDatabase" mnemonic="D"/>
        <command commandId="org.chartwright.ui.compare" mnemonic="m"/>
        <command commandId="org.chartwright.ui.pasteTable" mnemonic="P"/>
        <command commandId="org.chartwright.ui.reopenChart"/>
        <command commandId="org.chartwright.ui.newBoard" mnemonic="N"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.chartwright.ui.importOptions" mnemonic="I"/>
        <command commandId="org.chartwright.ui.reload" mnemonic="R"/>
        <command commandId="org.chartwright.ui.loadBrief" mnemonic="L"/>
        <command commandId="org.chartwright.ui.saveBrief" mnemonic="B"/>
        <command commandId="org.chartwright.ui.clearBrief"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.chartwright.ui.copy" mnemonic="C"/>
        <command commandId="org.chartwright.ui.copyText" mnemonic="V"/>
        <command commandId="org.chartwright.ui.copyNumbers" mnemonic="N"/>
        <separator name="group5" visible="true"/>
        <command commandId="org.eclipse.ui.edit.delete"/>
        <command commandId="org.eclipse.ui.edit.selectAll"/>
      </menu>
      <menu id="chart" label="Chart" mnemonic="C">
        <command commandId="org.chartwright.ui.newChart" mnemonic="w"/>
        <command commandId="org.chartwright.ui.edit" mnemonic="E"/>
        <command commandId="org.chartwright.ui.pin" mnemonic="P"/>
        <command commandId="org.chartwright.ui.export" mnemonic="x"/>
        <command commandId="org.chartwright.ui.swapAxes" mnemonic="S"/>
        <separator name="marks" visible="true"/>
        <command commandId="org.chartwright.ui.keepOnly" mnemonic="K"/>
        <command commandId="org.chartwright.ui.exclude" mnemonic="u"/>
        <command commandId="org.chartwright.ui.chartsOfRows" mnemonic="C"/>
        <command commandId="org.chartwright.ui.whyDifferent" mnemonic="y"/>
        <command commandId="org.chartwright.ui.showRows" mnemonic="R"/>
        <separator name="group6" visible="true"/>
        <command commandId="org.chartwright.ui.more" mnemonic="M"/>
        <command commandId="org.chartwright.ui.dismiss" mnemonic="N"/>
        <command commandId="org.chartwright.ui.showMore" mnemonic="h"/>
        <command commandId="org.chartwright.ui.resetSteering" mnemonic="F"/>
        <separator name="group7" visible="true"/>
        <command commandId="org.chartwright.ui.zoomIn" mnemonic="I"/>
        <command commandId="org.chartwright.ui.zoomOut" mnemonic="O"/>
        <command commandId="org.chartwright.ui.zoomFit" mnemonic="t"/>
      </menu>
      <menu id="board" label="Board" mnemonic="B">
        <command commandId="org.chartwright.ui.addHeading" mnemonic="H"/>
        <command commandId="org.chartwright.ui.addText" mnemonic="e"/>
        <command commandId="org.chartwright.ui.note" mnemonic="N"/>
        <menu id="page" label="Page" mnemonic="a">
          <command commandId="org.chartwright.ui.addPage" mnemonic="A"/>
          <command commandId="org.chartwright.ui.renamePage" mnemonic="R"/>
          <command commandId="org.chartwright.ui.pageEarlier" mnemonic="E"/>
          <command commandId="org.chartwright.ui.pageLater" mnemonic="L"/>
          <command commandId="org.chartwright.ui.deletePage" mnemonic="D"/>
          <command commandId="org.chartwright.ui.tidyPage" mnemonic="T"/>
        </menu>
        <command commandId="org.chartwright.ui.retitle" mnemonic="R"/>
        <command commandId="org.chartwright.ui.repair" mnemonic="p"/>
        <command commandId="org.chartwright.ui.useAsFilter" mnemonic="F"/>
        <separator name="group8" visible="true"/>
        <command commandId="org.chartwright.ui.alignLeft" mnemonic="L"/>
        <command commandId="org.chartwright.ui.alignCentre" mnemonic="C"/>
        <command commandId="org.chartwright.ui.alignRight" mnemonic="g"/>
        <command commandId="org.chartwright.ui.alignTop" mnemonic="T"/>
        <command commandId="org.chartwright.ui.alignMiddle" mnemonic="M"/>
        <command commandId="org.chartwright.ui.alignBottom" mnemonic="B"/>
        <command commandId="org.chartwright.ui.matchSize" mnemonic="z"/>
        <separator name="group9" visible="true"/>
        <command commandId="org.chartwright.ui.filterBoard" mnemonic="i"/>
        <command commandId="org.chartwright.ui.boardTheme"/>
        <command commandId="org.chartwright.ui.replaceData" mnemonic="D"/>
        <command commandId="org.chartwright.ui.exportBoard" mnemonic="x"/>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.views.showView" label="Fields" mnemonic="F">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.chartwright.ui.fields"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Why" mnemonic="W">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.chartwright.ui.why"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Data" mnemonic="D">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.chartwright.ui.data"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Types" mnemonic="T">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.chartwright.ui.types"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Format" mnemonic="o">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.chartwright.ui.format"/>
        </command>
        <separator name="group10" visible="true"/>
        <command commandId="org.chartwright.ui.dark" mnemonic="S"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…"/>
        <separator name="group11" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.chartwright.ui.start" mnemonic="S"/>
        <command commandId="org.chartwright.ui.manual" mnemonic="M"/>
        <command commandId="org.chartwright.ui.keys" mnemonic="K"/>
        <separator name="additions" visible="true"/>
        <separator name="group12" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.eclipse.ui.help.installationDialog" label="Installed Software"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.chartwright.ui.toolbar">
        <command commandId="org.chartwright.ui.open" mode="FORCE_TEXT"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
        <separator name="group13" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
        <separator name="group14" visible="true"/>
        <command commandId="org.chartwright.ui.newChart" mode="FORCE_TEXT"/>
        <command commandId="org.chartwright.ui.edit" mode="FORCE_TEXT"/>
        <command commandId="org.chartwright.ui.pin" mode="FORCE_TEXT"/>
        <command commandId="org.chartwright.ui.export" mode="FORCE_TEXT"/>
        <separator name="group15" visible="true"/>
        <command commandId="org.chartwright.ui.more" mode="FORCE_TEXT"/>
        <command commandId="org.chartwright.ui.dismiss" mode="FORCE_TEXT"/>
        <separator name="group16" visible="true"/>
        <command commandId="org.chartwright.ui.newBoard"/>
        <command commandId="org.chartwright.ui.note"/>
        <command commandId="org.chartwright.ui.zoomIn"/>
        <command commandId="org.chartwright.ui.zoomOut"/>
        <command commandId="org.chartwright.ui.zoomFit"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-chartwright-board">
    <comment>Chartwright board</comment>
    <sub-class-of type="application/json"/>
    <icon name="chartwright"/>
    <glob pattern="*.cwboard"/>
  </mime-type>
</mime-info>

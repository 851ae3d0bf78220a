<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.reslot.Reslot</id>
  <name>Reslot</name>
  <summary>See where a warehouse's stock should stand</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      From an order export, Reslot draws your floor, measures the walking that better slots would save, and writes a sheet
      of moves for the crew.
    </p>
    <p>It also finds how many pickers a day needs and how often a reshuffle pays, and has lessons for teaching.</p>
  </description>
  <launchable type="desktop-id">org.reslot.Reslot.desktop</launchable>
  <provides>
    <binary>reslot</binary>
    <binary>reslot-cli</binary>
    <mediatype>application/x-reslot-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>

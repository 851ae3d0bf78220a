<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-reslot-project">
    <comment>Reslot project</comment>
    <icon name="org.reslot.Reslot"/>
    <sub-class-of type="application/vnd.sqlite3"/>
    <glob pattern="*.reslot"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="RSLT"/>
      </match>
    </magic>
  </mime-type>
</mime-info>

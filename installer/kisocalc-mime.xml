<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-kisocalc">
    <comment>KisoCalc project</comment>
    <comment xml:lang="ja">KisoCalc プロジェクト</comment>
    <glob pattern="*.kiso"/>
  </mime-type>
</mime-info>

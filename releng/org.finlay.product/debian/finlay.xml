<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-finlay+xml">
    <comment>Finlay design</comment>
    <sub-class-of type="application/xml"/>
    <icon name="finlay"/>
    <glob pattern="*.finlay"/>
  </mime-type>
</mime-info>

<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-homeward">
    <comment>Homeward project</comment>
    <comment xml:lang="uk">Проєкт Homeward</comment>
    <sub-class-of type="application/json"/>
    <icon name="homeward"/>
    <glob pattern="*.homeward"/>
  </mime-type>
</mime-info>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="craft" xmlns="http://www.omg.org/spec/XTCE/20180204" xmlns:xi="http://www.w3.org/2001/XInclude">
  <xi:include href="common.xml"/>
  <xi:include href="power.xml"/>
</SpaceSystem>

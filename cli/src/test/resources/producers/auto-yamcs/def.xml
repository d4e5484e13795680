<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="fsw" xmlns:xtce="http://www.omg.org/spec/XTCE/20180204">
  <xtce:SpaceSystem name="Prim">
    <TelemetryMetaData>
      <ParameterTypeSet>
        <IntegerParameterType name="u8_Type" signed="false"><IntegerDataEncoding bitOrder="leastSignificantBitFirst"/></IntegerParameterType>
        <IntegerParameterType name="s16_Type"><IntegerDataEncoding sizeInBits="16" bitOrder="leastSignificantBitFirst" byteOrder="leastSignificantByteFirst" encoding="twosComplement"/></IntegerParameterType>
        <StringParameterType name="txt_Type"><StringDataEncoding bitOrder="leastSignificantBitFirst" byteOrder="leastSignificantByteFirst"><SizeInBits><Fixed><FixedValue>32</FixedValue></Fixed><TerminationChar>00</TerminationChar></SizeInBits></StringDataEncoding></StringParameterType>
      </ParameterTypeSet>
    </TelemetryMetaData>
  </xtce:SpaceSystem>
  <xtce:SpaceSystem name="nav">
    <TelemetryMetaData>
      <ParameterTypeSet>
        <EnumeratedParameterType name="Door_Type"><IntegerDataEncoding bitOrder="leastSignificantBitFirst"/><EnumerationList><Enumeration value="2" label="AJAR"/><Enumeration value="0" label="SHUT"/></EnumerationList></EnumeratedParameterType>
        <AggregateParameterType name="Hk_Type"><MemberList><Member name="ticks" typeRef="Prim/u8_Type"/><Member name="door" typeRef="Door_Type"/><Member name="axis_0_" typeRef="Prim/s16_Type"/><Member name="axis_1_" typeRef="Prim/s16_Type"/><Member name="who" typeRef="Prim/txt_Type"/></MemberList></AggregateParameterType>
      </ParameterTypeSet>
      <ParameterSet>
        <Parameter name="Hk_Type" parameterTypeRef="Hk_Type"/>
      </ParameterSet>
      <ContainerSet>
        <SequenceContainer name="NAV_HK">
          <EntryList>
            <ParameterRefEntry parameterRef="Hk_Type"/>
          </EntryList>
          <BaseContainer containerRef="link-hdr/tm-hdr"><RestrictionCriteria><ComparisonList><Comparison parameterRef="link-hdr/hdr-apid" value="50"/></ComparisonList></RestrictionCriteria></BaseContainer>
        </SequenceContainer>
      </ContainerSet>
    </TelemetryMetaData>
  </xtce:SpaceSystem>
</xtce:SpaceSystem>

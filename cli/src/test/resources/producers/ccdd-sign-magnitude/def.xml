<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="bench" xmlns="http://www.omg.org/space/xtce">
  <Header version="1.0" validationStatus="Working"><NoteSet><Note>CCDD Version: 2.x</Note><Note>Endianess: big</Note></NoteSet></Header>
  <SpaceSystem name="Hdr">
    <TelemetryMetaData>
      <ParameterTypeSet>
        <IntegerParameterType name="lead_Type" sizeInBits="5" signed="false"><IntegerDataEncoding sizeInBits="5" encoding="unsigned" bitOrder="mostSignificantBitFirst"/></IntegerParameterType>
        <IntegerParameterType name="apid_Type" sizeInBits="11" signed="false"><IntegerDataEncoding sizeInBits="11" encoding="unsigned" bitOrder="mostSignificantBitFirst"/></IntegerParameterType>
        <IntegerParameterType name="seq_Type" sizeInBits="16" signed="false"><IntegerDataEncoding sizeInBits="16" encoding="unsigned" bitOrder="mostSignificantBitFirst"/></IntegerParameterType>
        <IntegerParameterType name="len_Type" sizeInBits="16" signed="false"><IntegerDataEncoding sizeInBits="16" encoding="unsigned" bitOrder="mostSignificantBitFirst"/></IntegerParameterType>
      </ParameterTypeSet>
      <ParameterSet>
        <Parameter name="lead" parameterTypeRef="lead_Type"/>
        <Parameter name="apid" parameterTypeRef="apid_Type"/>
        <Parameter name="seq" parameterTypeRef="seq_Type"/>
        <Parameter name="len" parameterTypeRef="len_Type"/>
      </ParameterSet>
      <ContainerSet>
        <SequenceContainer name="Hdr" abstract="true">
          <EntryList>
            <ParameterRefEntry parameterRef="lead"/>
            <ParameterRefEntry parameterRef="apid"/>
            <ParameterRefEntry parameterRef="seq"/>
            <ParameterRefEntry parameterRef="len"/>
          </EntryList>
        </SequenceContainer>
      </ContainerSet>
    </TelemetryMetaData>
  </SpaceSystem>
  <SpaceSystem name="Wheel">
    <TelemetryMetaData>
      <ParameterTypeSet>
        <IntegerParameterType name="rate_Type" sizeInBits="16" signed="true"><IntegerDataEncoding sizeInBits="16" encoding="signMagnitude" bitOrder="mostSignificantBitFirst"/></IntegerParameterType>
        <EnumeratedParameterType name="way_Type"><IntegerDataEncoding sizeInBits="8" encoding="signMagnitude" bitOrder="mostSignificantBitFirst"/><EnumerationList><Enumeration value="-1" label="BACK"/><Enumeration value="1" label="AHEAD"/></EnumerationList></EnumeratedParameterType>
      </ParameterTypeSet>
      <ParameterSet>
        <Parameter name="rate" parameterTypeRef="rate_Type"/>
        <Parameter name="way" parameterTypeRef="way_Type"/>
      </ParameterSet>
      <ContainerSet>
        <SequenceContainer name="Wheel">
          <EntryList>
            <ParameterRefEntry parameterRef="rate"/>
            <ParameterRefEntry parameterRef="way"/>
          </EntryList>
          <BaseContainer containerRef="/bench/Hdr/Hdr"><RestrictionCriteria><ComparisonList><Comparison parameterRef="apid" value="0x28"/></ComparisonList></RestrictionCriteria></BaseContainer>
        </SequenceContainer>
      </ContainerSet>
    </TelemetryMetaData>
  </SpaceSystem>
</SpaceSystem>

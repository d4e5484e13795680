<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="lab" xmlns="http://www.omg.org/space/xtce">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="u8_Type" signed="false"><IntegerDataEncoding sizeInBits="8"/></IntegerParameterType>
      <IntegerParameterType name="u16_Type" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
      <IntegerParameterType name="u3_Type" signed="false"><IntegerDataEncoding sizeInBits="3"/></IntegerParameterType>
      <IntegerParameterType name="u12_Type" signed="false"><IntegerDataEncoding sizeInBits="12"/></IntegerParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="ver" parameterTypeRef="u8_Type"/>
      <Parameter name="svc" parameterTypeRef="u8_Type"/>
      <Parameter name="sub" parameterTypeRef="u8_Type"/>
      <Parameter name="event" parameterTypeRef="u16_Type"/>
      <Parameter name="rv" parameterTypeRef="u3_Type"/>
      <Parameter name="rid" parameterTypeRef="u12_Type"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Pus" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="ver"/>
          <ParameterRefEntry parameterRef="svc"/>
          <ParameterRefEntry parameterRef="sub"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="Event">
        <EntryList>
          <ParameterRefEntry parameterRef="event"/>
        </EntryList>
        <BaseContainer containerRef="Pus"><RestrictionCriteria><ComparisonList><Comparison parameterRef="svc" value="5"/><Comparison parameterRef="sub" value="1" comparisonOperator="&gt;="/><Comparison parameterRef="sub" value="4" comparisonOperator="&lt;="/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Ack">
        <EntryList>
          <ParameterRefEntry parameterRef="rv"/>
          <ParameterRefEntry parameterRef="rid"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>1</FixedValue></LocationInContainerInBits></ParameterRefEntry>
        </EntryList>
        <BaseContainer containerRef="Pus"><RestrictionCriteria><ComparisonList><Comparison parameterRef="svc" value="1"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="demo" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <AggregateParameterType name="id_Type"><MemberList><Member name="ver" typeRef="v3_Type"/><Member name="dir" typeRef="dir_Type"/><Member name="sec" typeRef="sec_Type"/><Member name="app" typeRef="app_Type"/></MemberList></AggregateParameterType>
      <IntegerParameterType name="v3_Type" signed="false"><IntegerDataEncoding sizeInBits="3"/></IntegerParameterType>
      <BooleanParameterType name="dir_Type" zeroStringValue="Down" oneStringValue="Up"><IntegerDataEncoding sizeInBits="1"/></BooleanParameterType>
      <BooleanParameterType name="sec_Type" zeroStringValue="No" oneStringValue="Yes"><IntegerDataEncoding sizeInBits="1"/></BooleanParameterType>
      <IntegerParameterType name="app_Type" signed="false"><IntegerDataEncoding sizeInBits="11"/></IntegerParameterType>
      <IntegerParameterType name="w_Type" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
      <FloatParameterType name="alt_Type"><FloatDataEncoding sizeInBits="32"/></FloatParameterType>
      <IntegerParameterType name="u8_Type" signed="false"><IntegerDataEncoding sizeInBits="8"/></IntegerParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="id" parameterTypeRef="id_Type"/>
      <Parameter name="seq" parameterTypeRef="w_Type"/>
      <Parameter name="len" parameterTypeRef="w_Type"/>
      <Parameter name="alt" parameterTypeRef="alt_Type"/>
      <Parameter name="peek" parameterTypeRef="v3_Type"/>
      <Parameter name="extra" parameterTypeRef="u8_Type"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Top" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="id"/>
          <ParameterRefEntry parameterRef="seq"/>
          <ParameterRefEntry parameterRef="len"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="Orbit">
        <EntryList>
          <ParameterRefEntry parameterRef="alt"/>
          <ParameterRefEntry parameterRef="peek"><LocationInContainerInBits referenceLocation="containerStart"><FixedValue>29</FixedValue></LocationInContainerInBits></ParameterRefEntry>
        </EntryList>
        <BaseContainer containerRef="Top"><RestrictionCriteria><ComparisonList><Comparison parameterRef="id/dir" value="Down"/><Comparison parameterRef="id/sec" value="No"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="More">
        <EntryList>
          <ParameterRefEntry parameterRef="extra"/>
        </EntryList>
        <BaseContainer containerRef="Orbit"><RestrictionCriteria><ComparisonList><Comparison parameterRef="id/app" value="71"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>

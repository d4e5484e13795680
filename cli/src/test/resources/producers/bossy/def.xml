<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="sat" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="lead_Type" signed="false"><IntegerDataEncoding sizeInBits="5"/></IntegerParameterType>
      <IntegerParameterType name="apid_Type" signed="false"><IntegerDataEncoding sizeInBits="11"/></IntegerParameterType>
      <IntegerParameterType name="seq_Type" signed="false"><IntegerDataEncoding sizeInBits="14"/></IntegerParameterType>
      <IntegerParameterType name="len_Type" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
      <FloatParameterType name="speed_Type"><FloatDataEncoding sizeInBits="32"/></FloatParameterType>
      <IntegerParameterType name="idle_Type" sizeInBits="3"/>
      <AbsoluteTimeParameterType name="when_Type" sizeInBits="32"><ReferenceTime><Epoch>2024-01-01T00:00:00Z</Epoch></ReferenceTime></AbsoluteTimeParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="lead" parameterTypeRef="lead_Type"/>
      <Parameter name="apid" parameterTypeRef="apid_Type"/>
      <Parameter name="seq" parameterTypeRef="seq_Type"/>
      <Parameter name="len" parameterTypeRef="len_Type"/>
      <Parameter name="speed" parameterTypeRef="speed_Type"/>
      <Parameter name="idle" parameterTypeRef="idle_Type"/>
      <Parameter name="when" parameterTypeRef="when_Type"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Top" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="lead"/>
          <ParameterRefEntry parameterRef="apid"/>
          <ParameterRefEntry parameterRef="seq"/>
          <ParameterRefEntry parameterRef="len"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="Never">
        <EntryList>
          <ParameterRefEntry parameterRef="speed"/>
        </EntryList>
        <BaseContainer containerRef="Top"><RestrictionCriteria><ComparisonList><Comparison parameterRef="apid" value="40960"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Hk">
        <EntryList>
          <ParameterRefEntry parameterRef="speed"/>
        </EntryList>
        <BaseContainer containerRef="Top"><RestrictionCriteria><ComparisonList><Comparison parameterRef="apid" value="100"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>

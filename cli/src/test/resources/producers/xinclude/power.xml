<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="Power" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <FloatParameterType name="volts_Type"><FloatDataEncoding sizeInBits="32"/></FloatParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="volts" parameterTypeRef="volts_Type"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Bus">
        <EntryList>
          <ParameterRefEntry parameterRef="volts"/>
        </EntryList>
        <BaseContainer containerRef="/craft/Common/Top"><RestrictionCriteria><ComparisonList><Comparison parameterRef="../Common/apid" value="80"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>

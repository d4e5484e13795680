<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="Rocket" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="size_Type" signed="false"><IntegerDataEncoding sizeInBits="32" encoding="unsigned" byteOrder="leastSignificantByteFirst"/></IntegerParameterType>
      <IntegerParameterType name="fill_Type"><IntegerDataEncoding sizeInBits="7"/></IntegerParameterType>
      <BooleanParameterType name="armed_Type"><IntegerDataEncoding sizeInBits="1"/></BooleanParameterType>
      <FloatParameterType name="volts_Type"><IntegerDataEncoding sizeInBits="8" encoding="unsigned" byteOrder="leastSignificantByteFirst"><DefaultCalibrator><MathOperationCalibrator><ThisParameterOperand/><ValueOperand>4</ValueOperand><Operator>/</Operator></MathOperationCalibrator></DefaultCalibrator></IntegerDataEncoding></FloatParameterType>
      <IntegerParameterType name="climb_Type"><UnitSet><Unit>m</Unit><Unit power="-1">s</Unit></UnitSet><IntegerDataEncoding sizeInBits="16" encoding="twosComplement" byteOrder="leastSignificantByteFirst"/></IntegerParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="size" parameterTypeRef="size_Type"/>
      <Parameter name="fill" parameterTypeRef="fill_Type"/>
      <Parameter name="armed" parameterTypeRef="armed_Type"/>
      <Parameter name="volts" parameterTypeRef="volts_Type"/>
      <Parameter name="climb" parameterTypeRef="climb_Type"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Frame">
        <EntryList>
          <ParameterRefEntry parameterRef="size"/>
          <ParameterRefEntry parameterRef="fill"/>
          <ParameterRefEntry parameterRef="armed"/>
          <ParameterRefEntry parameterRef="volts"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="Long">
        <BaseContainer containerRef="Frame"><RestrictionCriteria><ComparisonList><Comparison parameterRef="size" value="8"/></ComparisonList></RestrictionCriteria></BaseContainer>
        <EntryList>
          <ParameterRefEntry parameterRef="climb"/>
        </EntryList>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>

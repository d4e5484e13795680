<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="chirp2" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <BinaryParameterType name="ax_Type"><BinaryDataEncoding bitOrder="leastSignificantBitFirst"><SizeInBits><FixedValue>128</FixedValue></SizeInBits></BinaryDataEncoding></BinaryParameterType>
      <IntegerParameterType name="temp_Type" signed="true"><IntegerDataEncoding sizeInBits="16" byteOrder="leastSignificantByteFirst" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator><Term coefficient="0.1" exponent="1"/></PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding></IntegerParameterType>
      <IntegerParameterType name="sum_Type"><IntegerDataEncoding sizeInBits="32" bitOrder="leastSignificantBitFirst" encoding="unsigned"/></IntegerParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="ax" parameterTypeRef="ax_Type"/>
      <Parameter name="temp" parameterTypeRef="temp_Type"/>
      <Parameter name="sum" parameterTypeRef="sum_Type"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Chirp">
        <EntryList>
          <ParameterRefEntry parameterRef="ax"/>
          <ParameterRefEntry parameterRef="temp"/>
          <ParameterRefEntry parameterRef="sum"/>
        </EntryList>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>

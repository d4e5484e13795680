<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="Chirp" xmlns:xtce="http://www.omg.org/space/xtce">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <StringParameterType name="magic_Type"><StringDataEncoding encoding="UTF-8"><SizeInBits><Fixed><FixedValue>24</FixedValue></Fixed></SizeInBits></StringDataEncoding></StringParameterType>
      <IntegerParameterType name="rev_Type" signed="false"><IntegerDataEncoding sizeInBits="8"/></IntegerParameterType>
      <IntegerParameterType name="sum_Type" signed="false"><IntegerDataEncoding sizeInBits="32" byteOrder="leastSignificantByteFirst"/></IntegerParameterType>
      <AbsoluteTimeParameterType name="clock_Type"><Encoding><IntegerDataEncoding sizeInBits="32"/></Encoding><ReferenceTime><Epoch>1970-01-01T00:00:00.000</Epoch></ReferenceTime></AbsoluteTimeParameterType>
      <IntegerParameterType name="mv_Type" signed="false"><IntegerDataEncoding sizeInBits="16" byteOrder="leastSignificantByteFirst"/></IntegerParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="magic" parameterTypeRef="magic_Type"/>
      <Parameter name="rev" parameterTypeRef="rev_Type"/>
      <Parameter name="sum" parameterTypeRef="sum_Type"/>
      <Parameter name="clock" parameterTypeRef="clock_Type"/>
      <Parameter name="mv" parameterTypeRef="mv_Type"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Wrap">
        <EntryList>
          <ParameterRefEntry parameterRef="magic"><LocationInContainerInBits referenceLocation="containerStart"><FixedValue>128</FixedValue></LocationInContainerInBits></ParameterRefEntry>
          <ParameterRefEntry parameterRef="rev"/>
          <ParameterRefEntry parameterRef="sum"><LocationInContainerInBits referenceLocation="containerStart"><FixedValue>224</FixedValue></LocationInContainerInBits></ParameterRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="Core">
        <EntryList>
          <ParameterRefEntry parameterRef="clock"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="Cell">
        <EntryList>
          <ParameterRefEntry parameterRef="mv"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="Chirp">
        <EntryList>
          <ContainerRefEntry containerRef="Wrap"/>
          <ContainerRefEntry containerRef="Core"><LocationInContainerInBits referenceLocation="containerStart"><FixedValue>160</FixedValue></LocationInContainerInBits></ContainerRefEntry>
          <ContainerRefEntry containerRef="Cell"><RepeatEntry><Count><FixedValue>2</FixedValue></Count></RepeatEntry></ContainerRefEntry>
        </EntryList>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>

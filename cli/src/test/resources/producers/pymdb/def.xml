<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="Probe" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="lead_Type" signed="false"><IntegerDataEncoding sizeInBits="5"/></IntegerParameterType>
      <IntegerParameterType name="apid_Type" signed="false"><IntegerDataEncoding sizeInBits="11"/></IntegerParameterType>
      <IntegerParameterType name="seq_Type" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
      <IntegerParameterType name="len_Type" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
      <StringParameterType name="a_Type"><StringDataEncoding encoding="UTF-8"><Variable maxSizeInBits="256"><DynamicValue><ParameterInstanceRef parameterRef="_yamcs_ignore"/></DynamicValue><LeadingSize sizeInBitsOfSizeTag="8"/></Variable></StringDataEncoding></StringParameterType>
      <StringParameterType name="b_Type"><StringDataEncoding encoding="UTF-8"><Variable maxSizeInBits="256"><DynamicValue><ParameterInstanceRef parameterRef="_yamcs_ignore"/></DynamicValue><TerminationChar>00</TerminationChar></Variable></StringDataEncoding></StringParameterType>
      <BinaryParameterType name="raw_Type"><BinaryDataEncoding><SizeInBits><DynamicValue><ParameterInstanceRef parameterRef="_yamcs_ignore"/></DynamicValue></SizeInBits><FromBinaryTransformAlgorithm name="LeadingSizeBinaryDecoder"><AlgorithmText language="Java">org.yamcs.algo.LeadingSizeBinaryDecoder(8)</AlgorithmText></FromBinaryTransformAlgorithm><ToBinaryTransformAlgorithm name="LeadingSizeBinaryEncoder"><AlgorithmText language="Java">org.yamcs.algo.LeadingSizeBinaryEncoder(8)</AlgorithmText></ToBinaryTransformAlgorithm></BinaryDataEncoding></BinaryParameterType>
      <IntegerParameterType name="end_Type" signed="false"><IntegerDataEncoding sizeInBits="8" encoding="unsigned"/></IntegerParameterType>
      <IntegerParameterType name="le_Type" signed="false"><IntegerDataEncoding sizeInBits="16" encoding="unsigned" byteOrder="leastSignificantByteFirst"/></IntegerParameterType>
      <StringParameterType name="c_Type"><StringDataEncoding encoding="UTF-8"><Variable maxSizeInBits="256"><DynamicValue><ParameterInstanceRef parameterRef="_yamcs_ignore"/></DynamicValue><LeadingSize sizeInBitsOfSizeTag="16"/></Variable></StringDataEncoding></StringParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="lead" parameterTypeRef="lead_Type"/>
      <Parameter name="apid" parameterTypeRef="apid_Type"/>
      <Parameter name="seq" parameterTypeRef="seq_Type"/>
      <Parameter name="len" parameterTypeRef="len_Type"/>
      <Parameter name="a" parameterTypeRef="a_Type"/>
      <Parameter name="b" parameterTypeRef="b_Type"/>
      <Parameter name="raw" parameterTypeRef="raw_Type"/>
      <Parameter name="end" parameterTypeRef="end_Type"/>
      <Parameter name="le" parameterTypeRef="le_Type"/>
      <Parameter name="c" parameterTypeRef="c_Type"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="head" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="lead"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
          <ParameterRefEntry parameterRef="apid"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
          <ParameterRefEntry parameterRef="seq"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
          <ParameterRefEntry parameterRef="len"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="words">
        <EntryList>
          <ParameterRefEntry parameterRef="a"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
          <ParameterRefEntry parameterRef="b"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
          <ParameterRefEntry parameterRef="end"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
        </EntryList>
        <BaseContainer containerRef="head"><RestrictionCriteria><ComparisonList><Comparison parameterRef="apid" value="60"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="bytes">
        <EntryList>
          <ParameterRefEntry parameterRef="raw"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
          <ParameterRefEntry parameterRef="end"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
        </EntryList>
        <BaseContainer containerRef="head"><RestrictionCriteria><ComparisonList><Comparison parameterRef="apid" value="61"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="after_le">
        <EntryList>
          <ParameterRefEntry parameterRef="le"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
          <ParameterRefEntry parameterRef="c"><LocationInContainerInBits referenceLocation="previousEntry"><FixedValue>0</FixedValue></LocationInContainerInBits></ParameterRefEntry>
        </EntryList>
        <BaseContainer containerRef="head"><RestrictionCriteria><ComparisonList><Comparison parameterRef="apid" value="62"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="PUMP" xmlns:xtce="http://www.omg.org/space/xtce">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="lead_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="5"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="apid_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="11"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="seq_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="len_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="amps_Type" signed="true"><xtce:ByteOrderList><xtce:Byte byteSignificance="0"/><xtce:Byte byteSignificance="1"/></xtce:ByteOrderList><xtce:UnitSet/><xtce:IntegerDataEncoding sizeInBits="16" encoding="twosCompliment"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="turns_Type" signed="false"><xtce:ByteOrderList><xtce:Byte byteSignificance="0"/><xtce:Byte byteSignificance="1"/><xtce:Byte byteSignificance="2"/><xtce:Byte byteSignificance="3"/></xtce:ByteOrderList><xtce:UnitSet/><xtce:IntegerDataEncoding sizeInBits="32" encoding="unsigned"/></xtce:IntegerParameterType>
      <xtce:FloatParameterType name="flow_Type"><xtce:ByteOrderList><xtce:Byte byteSignificance="0"/><xtce:Byte byteSignificance="1"/><xtce:Byte byteSignificance="2"/><xtce:Byte byteSignificance="3"/></xtce:ByteOrderList><xtce:UnitSet/><xtce:FloatDataEncoding sizeInBits="32" encoding="IEEE754_1985"/></xtce:FloatParameterType>
      <xtce:StringParameterType name="tag_Type" characterWidth="8"><xtce:StringDataEncoding encoding="UTF-8"><xtce:SizeInBits><xtce:Fixed><xtce:FixedValue>48</xtce:FixedValue></xtce:Fixed></xtce:SizeInBits></xtce:StringDataEncoding></xtce:StringParameterType>
      <xtce:IntegerParameterType name="bins_Type" signed="false"><xtce:ByteOrderList><xtce:Byte byteSignificance="0"/><xtce:Byte byteSignificance="1"/></xtce:ByteOrderList><xtce:UnitSet/><xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/></xtce:IntegerParameterType>
      <xtce:ArrayParameterType name="bins_ArrayType" arrayTypeRef="bins_Type" numberOfDimensions="1"/>
      <xtce:EnumeratedParameterType name="kind_Type"><xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/><xtce:EnumerationList><xtce:Enumeration value="1" label="SHORT"/><xtce:Enumeration value="2" label="LONG"/></xtce:EnumerationList></xtce:EnumeratedParameterType>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="lead" parameterTypeRef="lead_Type"/>
      <xtce:Parameter name="apid" parameterTypeRef="apid_Type"/>
      <xtce:Parameter name="seq" parameterTypeRef="seq_Type"/>
      <xtce:Parameter name="len" parameterTypeRef="len_Type"/>
      <xtce:Parameter name="amps" parameterTypeRef="amps_Type"/>
      <xtce:Parameter name="turns" parameterTypeRef="turns_Type"/>
      <xtce:Parameter name="flow" parameterTypeRef="flow_Type"/>
      <xtce:Parameter name="tag" parameterTypeRef="tag_Type"/>
      <xtce:Parameter name="kind" parameterTypeRef="kind_Type"/>
      <xtce:Parameter name="bins" parameterTypeRef="bins_ArrayType"/>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="MOTOR_Base" abstract="true">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="lead"/>
          <xtce:ParameterRefEntry parameterRef="apid"/>
          <xtce:ParameterRefEntry parameterRef="seq"/>
          <xtce:ParameterRefEntry parameterRef="len"/>
          <xtce:ParameterRefEntry parameterRef="amps"/>
          <xtce:ParameterRefEntry parameterRef="turns"/>
          <xtce:ParameterRefEntry parameterRef="flow"/>
          <xtce:ParameterRefEntry parameterRef="tag"/>
        </xtce:EntryList>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="MOTOR">
        <xtce:EntryList/>
        <xtce:BaseContainer containerRef="MOTOR_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="10"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="COUNTS_Base" abstract="true">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="lead"/>
          <xtce:ParameterRefEntry parameterRef="apid"/>
          <xtce:ParameterRefEntry parameterRef="seq"/>
          <xtce:ParameterRefEntry parameterRef="len"/>
          <xtce:ParameterRefEntry parameterRef="kind"/>
          <xtce:ArrayParameterRefEntry parameterRef="bins"><xtce:DimensionList><xtce:Dimension><xtce:StartingIndex><xtce:FixedValue>0</xtce:FixedValue></xtce:StartingIndex><xtce:EndingIndex><xtce:FixedValue>2</xtce:FixedValue></xtce:EndingIndex></xtce:Dimension></xtce:DimensionList></xtce:ArrayParameterRefEntry>
        </xtce:EntryList>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="COUNTS">
        <xtce:EntryList/>
        <xtce:BaseContainer containerRef="COUNTS_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="11"/><xtce:Comparison parameterRef="kind" value="2"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
</xtce:SpaceSystem>

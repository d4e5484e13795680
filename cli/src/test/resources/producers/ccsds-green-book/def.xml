<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="Craft" xmlns:xtce="http://www.omg.org/space/xtce">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="id_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="8"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="timed_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="1"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="kind_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="7"/></xtce:IntegerParameterType>
      <xtce:AbsoluteTimeParameterType name="whole_Type"><xtce:Encoding units="seconds"><xtce:IntegerDataEncoding sizeInBits="32"/></xtce:Encoding><xtce:ReferenceTime><xtce:Epoch>TAI</xtce:Epoch></xtce:ReferenceTime></xtce:AbsoluteTimeParameterType>
      <xtce:AbsoluteTimeParameterType name="milli_Type"><xtce:Encoding scale="0.001" units="seconds"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:Encoding><xtce:ReferenceTime><xtce:OffsetFrom parameterRef="whole"/></xtce:ReferenceTime></xtce:AbsoluteTimeParameterType>
      <xtce:AbsoluteTimeParameterType name="met_Type"><xtce:ReferenceTime><xtce:OffsetFrom parameterRef="whole"/></xtce:ReferenceTime></xtce:AbsoluteTimeParameterType>
      <xtce:FloatParameterType name="heat_Type" sizeInBits="64"><xtce:IntegerDataEncoding sizeInBits="16" encoding="twosCompliment"><xtce:DefaultCalibrator><xtce:PolynomialCalibrator><xtce:Term coefficient="10" exponent="0"/><xtce:Term coefficient="5e-1" exponent="1"/></xtce:PolynomialCalibrator></xtce:DefaultCalibrator></xtce:IntegerDataEncoding></xtce:FloatParameterType>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="id" parameterTypeRef="id_Type"/>
      <xtce:Parameter name="timed" parameterTypeRef="timed_Type"/>
      <xtce:Parameter name="kind" parameterTypeRef="kind_Type"/>
      <xtce:Parameter name="whole" parameterTypeRef="whole_Type"/>
      <xtce:Parameter name="milli" parameterTypeRef="milli_Type"/>
      <xtce:Parameter name="heat" parameterTypeRef="heat_Type"/>
      <xtce:Parameter name="met" parameterTypeRef="met_Type"><xtce:ParameterProperties dataSource="derived"/></xtce:Parameter>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="Head" abstract="true">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="id"/>
          <xtce:ParameterRefEntry parameterRef="timed"/>
          <xtce:ParameterRefEntry parameterRef="kind"/>
          <xtce:ContainerRefEntry containerRef="Stamp"><xtce:IncludeCondition><xtce:Comparison parameterRef="timed" value="1"/></xtce:IncludeCondition></xtce:ContainerRefEntry>
        </xtce:EntryList>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="Stamp">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="whole"/>
          <xtce:ParameterRefEntry parameterRef="milli"/>
        </xtce:EntryList>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="Health">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="heat"/>
        </xtce:EntryList>
        <xtce:BaseContainer containerRef="Head"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="id" value="7"/><xtce:Comparison parameterRef="kind" value="1"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
  <xtce:CommandMetaData>
    <xtce:MetaCommandSet><xtce:MetaCommand name="Go"><xtce:CommandContainer name="GoPkt"><xtce:EntryList/><xtce:BaseContainer containerRef="Head"/></xtce:CommandContainer></xtce:MetaCommand></xtce:MetaCommandSet>
  </xtce:CommandMetaData>
</xtce:SpaceSystem>

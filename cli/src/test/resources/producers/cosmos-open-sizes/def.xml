<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="LOGGER" xmlns:xtce="http://www.omg.org/space/xtce">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="lead_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="5"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="apid_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="11"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="seq_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="len_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:BinaryParameterType name="blob_Type"><xtce:BinaryDataEncoding><xtce:SizeInBits><xtce:FixedValue>-16</xtce:FixedValue></xtce:SizeInBits></xtce:BinaryDataEncoding></xtce:BinaryParameterType>
      <xtce:IntegerParameterType name="check_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/></xtce:IntegerParameterType>
      <xtce:StringParameterType name="note_Type" characterWidth="8"><xtce:StringDataEncoding encoding="UTF-8"><xtce:SizeInBits><xtce:Fixed><xtce:FixedValue>0</xtce:FixedValue></xtce:Fixed></xtce:SizeInBits></xtce:StringDataEncoding></xtce:StringParameterType>
      <xtce:IntegerParameterType name="vals_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/></xtce:IntegerParameterType>
      <xtce:ArrayParameterType name="vals_ArrayType" arrayTypeRef="vals_Type" numberOfDimensions="1"/>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="lead" parameterTypeRef="lead_Type"/>
      <xtce:Parameter name="apid" parameterTypeRef="apid_Type"/>
      <xtce:Parameter name="seq" parameterTypeRef="seq_Type"/>
      <xtce:Parameter name="len" parameterTypeRef="len_Type"/>
      <xtce:Parameter name="blob" parameterTypeRef="blob_Type"/>
      <xtce:Parameter name="check" parameterTypeRef="check_Type"/>
      <xtce:Parameter name="note" parameterTypeRef="note_Type"/>
      <xtce:Parameter name="vals" parameterTypeRef="vals_ArrayType"/>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="DUMP_Base" abstract="true">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="lead"/>
          <xtce:ParameterRefEntry parameterRef="apid"/>
          <xtce:ParameterRefEntry parameterRef="seq"/>
          <xtce:ParameterRefEntry parameterRef="len"/>
          <xtce:ParameterRefEntry parameterRef="blob"/>
          <xtce:ParameterRefEntry parameterRef="check"/>
        </xtce:EntryList>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="DUMP">
        <xtce:EntryList/>
        <xtce:BaseContainer containerRef="DUMP_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="20"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="TEXT_Base" abstract="true">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="lead"/>
          <xtce:ParameterRefEntry parameterRef="apid"/>
          <xtce:ParameterRefEntry parameterRef="seq"/>
          <xtce:ParameterRefEntry parameterRef="len"/>
          <xtce:ParameterRefEntry parameterRef="note"/>
        </xtce:EntryList>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="TEXT">
        <xtce:EntryList/>
        <xtce:BaseContainer containerRef="TEXT_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="21"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="SERIES_Base" abstract="true">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="lead"/>
          <xtce:ParameterRefEntry parameterRef="apid"/>
          <xtce:ParameterRefEntry parameterRef="seq"/>
          <xtce:ParameterRefEntry parameterRef="len"/>
          <xtce:ArrayParameterRefEntry parameterRef="vals"><xtce:DimensionList><xtce:Dimension><xtce:StartingIndex><xtce:FixedValue>0</xtce:FixedValue></xtce:StartingIndex><xtce:EndingIndex><xtce:FixedValue>-1</xtce:FixedValue></xtce:EndingIndex></xtce:Dimension></xtce:DimensionList></xtce:ArrayParameterRefEntry>
        </xtce:EntryList>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="SERIES">
        <xtce:EntryList/>
        <xtce:BaseContainer containerRef="SERIES_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="22"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
</xtce:SpaceSystem>

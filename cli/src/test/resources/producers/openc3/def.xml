<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="root" xmlns:xtce="http://www.omg.org/spec/XTCE/20180204">
  <xtce:SpaceSystem name="OVEN">
    <xtce:TelemetryMetaData>
      <xtce:ParameterTypeSet>
        <xtce:IntegerParameterType name="lead_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="5"/></xtce:IntegerParameterType>
        <xtce:IntegerParameterType name="apid_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="11"/></xtce:IntegerParameterType>
        <xtce:IntegerParameterType name="seq_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
        <xtce:IntegerParameterType name="len_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
        <xtce:IntegerParameterType name="heat_Type" signed="true"><xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement" byteOrder="leastSignificantByteFirst"/></xtce:IntegerParameterType>
        <xtce:IntegerParameterType name="vals_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/></xtce:IntegerParameterType>
        <xtce:ArrayParameterType name="vals_ArrayType" arrayTypeRef="vals_Type"><xtce:DimensionList><xtce:Dimension><xtce:StartingIndex><xtce:FixedValue>0</xtce:FixedValue></xtce:StartingIndex><xtce:EndingIndex><xtce:FixedValue>0</xtce:FixedValue></xtce:EndingIndex></xtce:Dimension></xtce:DimensionList></xtce:ArrayParameterType>
        <xtce:StringParameterType name="note_Type" characterWidth="8"><xtce:StringDataEncoding encoding="UTF-8"><xtce:SizeInBits><xtce:Fixed><xtce:FixedValue>2048</xtce:FixedValue></xtce:Fixed><xtce:TerminationChar>00</xtce:TerminationChar></xtce:SizeInBits></xtce:StringDataEncoding></xtce:StringParameterType>
        <xtce:BinaryParameterType name="blob_Type"><xtce:BinaryDataEncoding><xtce:SizeInBits><xtce:FixedValue>0</xtce:FixedValue></xtce:SizeInBits></xtce:BinaryDataEncoding></xtce:BinaryParameterType>
        <!-- A derived item, STAMP, is left undefined. -->
      </xtce:ParameterTypeSet>
      <xtce:ParameterSet>
        <xtce:Parameter name="lead" parameterTypeRef="lead_Type"><xtce:ParameterProperties><xtce:TimeAssociation parameterRef="STAMP"/></xtce:ParameterProperties></xtce:Parameter>
        <xtce:Parameter name="apid" parameterTypeRef="apid_Type"><xtce:ParameterProperties><xtce:TimeAssociation parameterRef="STAMP"/></xtce:ParameterProperties></xtce:Parameter>
        <xtce:Parameter name="seq" parameterTypeRef="seq_Type"><xtce:ParameterProperties><xtce:TimeAssociation parameterRef="STAMP"/></xtce:ParameterProperties></xtce:Parameter>
        <xtce:Parameter name="len" parameterTypeRef="len_Type"><xtce:ParameterProperties><xtce:TimeAssociation parameterRef="STAMP"/></xtce:ParameterProperties></xtce:Parameter>
        <xtce:Parameter name="heat" parameterTypeRef="heat_Type"><xtce:ParameterProperties><xtce:TimeAssociation parameterRef="STAMP"/></xtce:ParameterProperties></xtce:Parameter>
        <xtce:Parameter name="note" parameterTypeRef="note_Type"><xtce:ParameterProperties><xtce:TimeAssociation parameterRef="STAMP"/></xtce:ParameterProperties></xtce:Parameter>
        <xtce:Parameter name="blob" parameterTypeRef="blob_Type"><xtce:ParameterProperties><xtce:TimeAssociation parameterRef="STAMP"/></xtce:ParameterProperties></xtce:Parameter>
        <xtce:Parameter name="vals" parameterTypeRef="vals_ArrayType"><xtce:ParameterProperties><xtce:TimeAssociation parameterRef="STAMP"/></xtce:ParameterProperties></xtce:Parameter>
      </xtce:ParameterSet>
      <xtce:ContainerSet>
        <xtce:SequenceContainer name="HEAT_Base" abstract="true">
          <xtce:EntryList>
            <xtce:ParameterRefEntry parameterRef="lead"/>
            <xtce:ParameterRefEntry parameterRef="apid"/>
            <xtce:ParameterRefEntry parameterRef="seq"/>
            <xtce:ParameterRefEntry parameterRef="len"/>
            <xtce:ParameterRefEntry parameterRef="heat"/>
          </xtce:EntryList>
        </xtce:SequenceContainer>
        <xtce:SequenceContainer name="HEAT">
          <xtce:EntryList/>
          <xtce:BaseContainer containerRef="HEAT_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="30"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
        </xtce:SequenceContainer>
        <xtce:SequenceContainer name="SERIES_Base" abstract="true">
          <xtce:EntryList>
            <xtce:ParameterRefEntry parameterRef="lead"/>
            <xtce:ParameterRefEntry parameterRef="apid"/>
            <xtce:ParameterRefEntry parameterRef="seq"/>
            <xtce:ParameterRefEntry parameterRef="len"/>
            <xtce:ArrayParameterRefEntry parameterRef="vals"><xtce:DimensionList><xtce:Dimension><xtce:StartingIndex><xtce:FixedValue>0</xtce:FixedValue></xtce:StartingIndex><xtce:EndingIndex><xtce:FixedValue>0</xtce:FixedValue></xtce:EndingIndex></xtce:Dimension></xtce:DimensionList></xtce:ArrayParameterRefEntry>
          </xtce:EntryList>
        </xtce:SequenceContainer>
        <xtce:SequenceContainer name="SERIES">
          <xtce:EntryList/>
          <xtce:BaseContainer containerRef="SERIES_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="31"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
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
          <xtce:BaseContainer containerRef="TEXT_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="32"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
        </xtce:SequenceContainer>
        <xtce:SequenceContainer name="DUMP_Base" abstract="true">
          <xtce:EntryList>
            <xtce:ParameterRefEntry parameterRef="lead"/>
            <xtce:ParameterRefEntry parameterRef="apid"/>
            <xtce:ParameterRefEntry parameterRef="seq"/>
            <xtce:ParameterRefEntry parameterRef="len"/>
            <xtce:ParameterRefEntry parameterRef="blob"/>
          </xtce:EntryList>
        </xtce:SequenceContainer>
        <xtce:SequenceContainer name="DUMP">
          <xtce:EntryList/>
          <xtce:BaseContainer containerRef="DUMP_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="33"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
        </xtce:SequenceContainer>
      </xtce:ContainerSet>
    </xtce:TelemetryMetaData>
  </xtce:SpaceSystem>
</xtce:SpaceSystem>

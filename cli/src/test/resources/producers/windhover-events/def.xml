<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="events" xmlns:xtce="http://www.omg.org/spec/XTCE/20180204">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="n_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned" bitOrder="leastSignificantBitFirst" byteOrder="leastSignificantByteFirst"/></xtce:IntegerParameterType>
      <xtce:AggregateParameterType name="Body_Type"><xtce:MemberList><xtce:Member name="slot[0]" typeRef="n_Type"/><xtce:Member name="slot[1]" typeRef="n_Type"/></xtce:MemberList></xtce:AggregateParameterType>
      <xtce:IntegerParameterType name="low_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="3" byteOrder="leastSignificantByteFirst"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="high_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="5" byteOrder="leastSignificantByteFirst"/></xtce:IntegerParameterType>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="Body" parameterTypeRef="Body_Type"/>
      <xtce:Parameter name="low" parameterTypeRef="low_Type"/>
      <xtce:Parameter name="high" parameterTypeRef="high_Type"/>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="Report">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="Body"/>
        </xtce:EntryList>
        <xtce:BaseContainer containerRef="link-hdr/tm-hdr"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="link-hdr/hdr-apid" value="51"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="Report_Inner">
        <xtce:EntryList/>
        <xtce:BaseContainer containerRef="Report"/>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="Bits">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="low"/>
          <xtce:ParameterRefEntry parameterRef="high"/>
        </xtce:EntryList>
        <xtce:BaseContainer containerRef="link-hdr/tm-hdr"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="link-hdr/hdr-apid" value="52"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
</xtce:SpaceSystem>

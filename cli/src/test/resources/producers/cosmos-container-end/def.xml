<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="TANK" xmlns:xtce="http://www.omg.org/spec/XTCE/20180204">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="lead_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="5"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="apid_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="11"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="seq_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="len_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="level_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="mark_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="8" encoding="unsigned"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="check_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/></xtce:IntegerParameterType>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="lead" parameterTypeRef="lead_Type"/>
      <xtce:Parameter name="apid" parameterTypeRef="apid_Type"/>
      <xtce:Parameter name="seq" parameterTypeRef="seq_Type"/>
      <xtce:Parameter name="len" parameterTypeRef="len_Type"/>
      <xtce:Parameter name="level" parameterTypeRef="level_Type"/>
      <xtce:Parameter name="mark" parameterTypeRef="mark_Type"/>
      <xtce:Parameter name="check" parameterTypeRef="check_Type"/>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="FILL_Base" abstract="true">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="lead"><xtce:LocationInContainerInBits referenceLocation="containerStart"><xtce:FixedValue>0</xtce:FixedValue></xtce:LocationInContainerInBits></xtce:ParameterRefEntry>
          <xtce:ParameterRefEntry parameterRef="apid"><xtce:LocationInContainerInBits referenceLocation="containerStart"><xtce:FixedValue>5</xtce:FixedValue></xtce:LocationInContainerInBits></xtce:ParameterRefEntry>
          <xtce:ParameterRefEntry parameterRef="seq"><xtce:LocationInContainerInBits referenceLocation="containerStart"><xtce:FixedValue>16</xtce:FixedValue></xtce:LocationInContainerInBits></xtce:ParameterRefEntry>
          <xtce:ParameterRefEntry parameterRef="len"><xtce:LocationInContainerInBits referenceLocation="containerStart"><xtce:FixedValue>32</xtce:FixedValue></xtce:LocationInContainerInBits></xtce:ParameterRefEntry>
          <xtce:ParameterRefEntry parameterRef="level"><xtce:LocationInContainerInBits referenceLocation="containerStart"><xtce:FixedValue>56</xtce:FixedValue></xtce:LocationInContainerInBits></xtce:ParameterRefEntry>
          <xtce:ParameterRefEntry parameterRef="mark"><xtce:LocationInContainerInBits referenceLocation="containerEnd"><xtce:FixedValue>24</xtce:FixedValue></xtce:LocationInContainerInBits></xtce:ParameterRefEntry>
          <xtce:ParameterRefEntry parameterRef="check"><xtce:LocationInContainerInBits referenceLocation="containerEnd"><xtce:FixedValue>16</xtce:FixedValue></xtce:LocationInContainerInBits></xtce:ParameterRefEntry>
        </xtce:EntryList>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="FILL">
        <xtce:EntryList/>
        <xtce:BaseContainer containerRef="FILL_Base"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="12"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
</xtce:SpaceSystem>

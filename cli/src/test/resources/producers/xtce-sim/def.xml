<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="Rig" xmlns:xtce="http://www.omg.org/spec/XTCE/20250214">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="lead_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="5"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="apid_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="11"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="seq_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="len_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:FloatParameterType name="temp_Type"><xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"><xtce:DefaultCalibrator><xtce:SplineCalibrator><xtce:SplinePoint raw="0" calibrated="-30"/><xtce:SplinePoint raw="2000" calibrated="20"/><xtce:SplinePoint raw="4000" calibrated="120"/></xtce:SplineCalibrator></xtce:DefaultCalibrator></xtce:IntegerDataEncoding><xtce:ValidRange minInclusive="-30" maxInclusive="120"/></xtce:FloatParameterType>
      <xtce:FloatParameterType name="spin_Type"><xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement"/></xtce:FloatParameterType>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="lead" parameterTypeRef="lead_Type"/>
      <xtce:Parameter name="apid" parameterTypeRef="apid_Type"/>
      <xtce:Parameter name="seq" parameterTypeRef="seq_Type"/>
      <xtce:Parameter name="len" parameterTypeRef="len_Type"/>
      <xtce:Parameter name="temp" parameterTypeRef="temp_Type"/>
      <xtce:Parameter name="spin" parameterTypeRef="spin_Type"/>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="Top" abstract="true">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="lead"/>
          <xtce:ParameterRefEntry parameterRef="apid"/>
          <xtce:ParameterRefEntry parameterRef="seq"/>
          <xtce:ParameterRefEntry parameterRef="len"/>
        </xtce:EntryList>
      </xtce:SequenceContainer>
      <xtce:SequenceContainer name="Hk">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="temp"/>
          <xtce:ParameterRefEntry parameterRef="spin"/>
        </xtce:EntryList>
        <xtce:BaseContainer containerRef="Top"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="apid" value="110"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
</xtce:SpaceSystem>

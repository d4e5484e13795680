<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="link-hdr" xmlns:xtce="http://www.omg.org/spec/XTCE/20180204">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="lead_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="5"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="apid_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="11"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="seq_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="len_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="hdr-lead" parameterTypeRef="lead_Type"/>
      <xtce:Parameter name="hdr-apid" parameterTypeRef="apid_Type"/>
      <xtce:Parameter name="hdr-seq" parameterTypeRef="seq_Type"/>
      <xtce:Parameter name="hdr-len" parameterTypeRef="len_Type"/>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="tm-hdr">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="hdr-lead"/>
          <xtce:ParameterRefEntry parameterRef="hdr-apid"/>
          <xtce:ParameterRefEntry parameterRef="hdr-seq"/>
          <xtce:ParameterRefEntry parameterRef="hdr-len"/>
        </xtce:EntryList>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
</xtce:SpaceSystem>

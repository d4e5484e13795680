<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="LINK" xmlns:xtce="http://www.omg.org/spec/XTCE/20180204">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="w_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/></xtce:IntegerParameterType>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="stream" parameterTypeRef="w_Type"/>
      <xtce:Parameter name="seq" parameterTypeRef="w_Type"/>
      <xtce:Parameter name="len" parameterTypeRef="w_Type"/>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="TM">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="stream"/>
          <xtce:ParameterRefEntry parameterRef="seq"/>
          <xtce:ParameterRefEntry parameterRef="len"/>
        </xtce:EntryList>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
</xtce:SpaceSystem>

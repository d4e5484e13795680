<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<SpaceSystem name="Common" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="lead_Type" signed="false"><IntegerDataEncoding sizeInBits="5"/></IntegerParameterType>
      <IntegerParameterType name="apid_Type" signed="false"><IntegerDataEncoding sizeInBits="11"/></IntegerParameterType>
      <IntegerParameterType name="seq_Type" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
      <IntegerParameterType name="len_Type" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="lead" parameterTypeRef="lead_Type"/>
      <Parameter name="apid" parameterTypeRef="apid_Type"/>
      <Parameter name="seq" parameterTypeRef="seq_Type"/>
      <Parameter name="len" parameterTypeRef="len_Type"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Top" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="lead"/>
          <ParameterRefEntry parameterRef="apid"/>
          <ParameterRefEntry parameterRef="seq"/>
          <ParameterRefEntry parameterRef="len"/>
        </EntryList>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>

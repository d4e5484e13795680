<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="Gram" xmlns:xtce="http://www.omg.org/spec/XTCE/20180204">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="w_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned"/></xtce:IntegerParameterType>
      <xtce:BinaryParameterType name="body_Type"><xtce:BinaryDataEncoding><xtce:SizeInBits><xtce:DynamicValue><xtce:ParameterInstanceRef parameterRef="total"/><xtce:LinearAdjustment intercept="-32" slope="8"/></xtce:DynamicValue></xtce:SizeInBits></xtce:BinaryDataEncoding></xtce:BinaryParameterType>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="port" parameterTypeRef="w_Type"/>
      <xtce:Parameter name="total" parameterTypeRef="w_Type"/>
      <xtce:Parameter name="body" parameterTypeRef="body_Type"/>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="Gram">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="port"/>
          <xtce:ParameterRefEntry parameterRef="total"/>
          <xtce:ParameterRefEntry parameterRef="body"/>
        </xtce:EntryList>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
</xtce:SpaceSystem>

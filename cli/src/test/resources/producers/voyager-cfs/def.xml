<?xml version="1.0" encoding="UTF-8"?>
<!-- Synthetic and model-written. -->
<xtce:SpaceSystem name="APP" xmlns:xtce="http://www.omg.org/spec/XTCE/20180204">
  <xtce:SpaceSystem name="HK">
    <xtce:TelemetryMetaData>
      <xtce:ParameterTypeSet>
        <xtce:IntegerParameterType name="val_Type" signed="false"><xtce:IntegerDataEncoding sizeInBits="16" encoding="unsigned" byteOrder="leastSignificantByteFirst"/></xtce:IntegerParameterType>
      </xtce:ParameterTypeSet>
      <xtce:ParameterSet>
        <xtce:Parameter name="val" parameterTypeRef="val_Type"/>
      </xtce:ParameterSet>
      <xtce:ContainerSet>
        <xtce:SequenceContainer name="HK">
          <xtce:EntryList>
            <xtce:ParameterRefEntry parameterRef="val"/>
          </xtce:EntryList>
          <xtce:BaseContainer containerRef="/LINK/TM"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="/LINK/stream" value="2138"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
        </xtce:SequenceContainer>
      </xtce:ContainerSet>
    </xtce:TelemetryMetaData>
  </xtce:SpaceSystem>
  <xtce:SpaceSystem name="MSG">
    <xtce:TelemetryMetaData>
      <xtce:ParameterTypeSet>
        <xtce:StringParameterType name="val_Type" characterWidth="8"><xtce:StringDataEncoding encoding="UTF-8"><xtce:SizeInBits><xtce:Fixed><xtce:FixedValue>48</xtce:FixedValue></xtce:Fixed></xtce:SizeInBits></xtce:StringDataEncoding></xtce:StringParameterType>
      </xtce:ParameterTypeSet>
      <xtce:ParameterSet>
        <xtce:Parameter name="val" parameterTypeRef="val_Type"/>
      </xtce:ParameterSet>
      <xtce:ContainerSet>
        <xtce:SequenceContainer name="MSG">
          <xtce:EntryList>
            <xtce:ParameterRefEntry parameterRef="val"/>
          </xtce:EntryList>
          <xtce:BaseContainer containerRef="/LINK/TM"><xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="/LINK/stream" value="2139"/></xtce:ComparisonList></xtce:RestrictionCriteria></xtce:BaseContainer>
        </xtce:SequenceContainer>
      </xtce:ContainerSet>
    </xtce:TelemetryMetaData>
  </xtce:SpaceSystem>
</xtce:SpaceSystem>

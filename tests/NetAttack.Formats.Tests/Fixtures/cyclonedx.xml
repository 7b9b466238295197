<bom xmlns="http://cyclonedx.org/schema/bom/1.6">
  <metadata>
    <tools><components><component bom-ref="scanner"><name>scanner</name></component></components></tools>
    <component bom-ref="app"><name>Shop</name></component>
  </metadata>
  <components>
    <component bom-ref="web">
      <components><component bom-ref="log"/></components>
      <pedigree><ancestors><component bom-ref="old"/></ancestors></pedigree>
    </component>
    <component><supplier><name>Maker</name></supplier><name>docs</name></component>
  </components>
  <services><service bom-ref="queue"/></services>
  <dependencies>
    <dependency ref="app">
      <dependency ref="web"><dependency ref="log"/><dependency ref="queue"/></dependency>
      <dependency ref="log"/>
    </dependency>
    <dependency ref="log"/>
  </dependencies>
</bom>

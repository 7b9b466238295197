<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <networkStructure>
    <nodes coordinatesType="geographical">
      <node id="Ash"><coordinates><x>-1.5</x><y>50</y></coordinates></node>
      <node id="Birch"><coordinates><x>2</x><y>51</y></coordinates></node>
      <node id="Cedar"/>
    </nodes>
    <links>
      <link id="L1"><source>Ash</source><target>Birch</target><setupCost>3.0</setupCost></link>
      <link id="L2"><source>Birch</source><target>Cedar</target><setupCost>4.5</setupCost></link>
    </links>
  </networkStructure>
  <demands><demand id="D1"><source>Ash</source><target>Cedar</target></demand></demands>
</network>

<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="cofail" label="Cofail">
    <description>From failure records to a filled fault tree.</description>
  </category-def>
  <feature id="org.cofail.estimation.feature"><category name="cofail"/></feature>
  <feature id="org.cofail.faulttree.feature"><category name="cofail"/></feature>

  <category-def name="sources" label="Cofail Sources">
    <description>For those who write an estimator or connect an editor.</description>
  </category-def>
  <feature id="org.cofail.estimation.feature.source"><category name="sources"/></feature>
  <feature id="org.cofail.faulttree.feature.source"><category name="sources"/></feature>

  <!-- Libraries that a host may lack. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.fasterxml.woodstox.woodstox-core"/>
  <bundle id="stax2-api"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="wrapped.fastexcel-reader"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.commons.numbers.combinatorics"/>
  <bundle id="org.apache.commons.numbers.core"/>
  <bundle id="org.apache.commons.numbers.fraction"/>
  <bundle id="org.apache.commons.numbers.gamma"/>
  <bundle id="org.apache.commons.numbers.rootfinder"/>
  <bundle id="org.apache.commons.rng"/>
  <bundle id="org.apache.commons.rng.sampling"/>
  <bundle id="org.apache.commons.statistics.distribution"/>
</site>

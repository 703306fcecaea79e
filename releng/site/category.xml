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

  <category-def name="libraries" label="Libraries (installed as needed)">
    <description>Other people's libraries, which an IDE may lack. There is no need to choose them.</description>
  </category-def>
  <bundle id="com.google.gson"><category name="libraries"/></bundle>
  <bundle id="com.fasterxml.woodstox.woodstox-core"><category name="libraries"/></bundle>
  <bundle id="stax2-api"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.commons-io"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.commons-codec"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.commons-csv"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.commons-compress"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.lang3"><category name="libraries"/></bundle>
  <bundle id="com.fasterxml.aalto-xml"><category name="libraries"/></bundle>
  <bundle id="wrapped.fastexcel-reader"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.math3"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.numbers.combinatorics"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.numbers.core"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.numbers.fraction"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.numbers.gamma"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.numbers.rootfinder"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.rng"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.rng.sampling"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.statistics.distribution"><category name="libraries"/></bundle>
</site>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cofail.faulttree.feature" label="Cofail Fault Trees" version="1.0.0.qualifier" provider-name="Cofail">
  <description>An editor and an exact engine for Open-PSA fault trees, with an example project.</description>
  <requires>
    <import feature="org.cofail.estimation.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="org.cofail.examples" version="0.0.0"/>
  <plugin id="org.cofail.faulttree" version="0.0.0"/>
  <plugin id="org.cofail.faulttree.analysis" version="0.0.0"/>
  <plugin id="org.cofail.faulttree.ui" version="0.0.0"/>
  <plugin id="org.cofail.fill" version="0.0.0"/>
  <plugin id="org.cofail.faulttree.report" version="0.0.0"/>
</feature>

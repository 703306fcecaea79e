<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.feature" label="Sample Extension of Cofail" version="1.0.0.qualifier" provider-name="Example">
  <description>An estimator for pairs, and an editor of groups.</description>
  <requires>
    <import feature="org.cofail.estimation.feature" version="1.0.0" match="compatible"/>
  </requires>
  <plugin id="com.example.shock" version="0.0.0"/>
  <plugin id="com.example.groups.ui" version="0.0.0"/>
</feature>

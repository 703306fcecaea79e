<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cofail.estimation.feature" label="Cofail Estimation" version="1.0.0.qualifier" provider-name="Cofail">
  <description>Estimators of common-cause and component parameters, and a wizard that puts them into any editor that offers a fill target.</description>
  <plugin id="org.cofail.estimation" version="0.0.0"/>
  <plugin id="org.cofail.estimation.ui" version="0.0.0"/>
  <plugin id="org.cofail.estimators.bfr" version="0.0.0"/>
  <plugin id="org.cofail.estimators.bounds" version="0.0.0"/>
  <plugin id="org.cofail.estimators.component" version="0.0.0"/>
  <plugin id="org.cofail.estimators.factors" version="0.0.0"/>
  <plugin id="org.cofail.estimators.incomplete" version="0.0.0"/>
  <plugin id="org.cofail.estimators.priorfit" version="0.0.0"/>
  <plugin id="org.cofail.numerics" version="0.0.0"/>
  <plugin id="org.cofail.report" version="0.0.0"/>
  <plugin id="org.cofail.tables" version="0.0.0"/>
  <plugin id="org.cofail.verification" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up plant: the logic and every number here are illustrative. The group "diesels" is
     meant to be filled from diesels.csv, with a mission time of 24 hours. -->
<opsa-mef>
  <define-fault-tree name="emergency-power">
    <define-gate name="no-emergency-power">
      <label>All four trains fail</label>
      <and>
        <gate name="train-A"/>
        <gate name="train-B"/>
        <gate name="train-C"/>
        <gate name="train-D"/>
      </and>
    </define-gate>
    <define-gate name="train-A">
      <label>Train A gives no power</label>
      <or>
        <basic-event name="diesel-A"/>
        <basic-event name="breaker-A"/>
        <gate name="fuel-AB"/>
      </or>
    </define-gate>
    <define-gate name="train-B">
      <label>Train B gives no power</label>
      <or>
        <basic-event name="diesel-B"/>
        <basic-event name="breaker-B"/>
        <gate name="fuel-AB"/>
      </or>
    </define-gate>
    <define-gate name="train-C">
      <label>Train C gives no power</label>
      <or>
        <basic-event name="diesel-C"/>
        <basic-event name="breaker-C"/>
        <gate name="fuel-CD"/>
      </or>
    </define-gate>
    <define-gate name="train-D">
      <label>Train D gives no power</label>
      <or>
        <basic-event name="diesel-D"/>
        <basic-event name="breaker-D"/>
        <gate name="fuel-CD"/>
      </or>
    </define-gate>
    <define-gate name="fuel-AB">
      <label>No fuel for A and B</label>
      <or>
        <basic-event name="tank-AB"/>
        <basic-event name="fuel-pump-AB"/>
      </or>
    </define-gate>
    <define-gate name="fuel-CD">
      <label>No fuel for C and D</label>
      <or>
        <basic-event name="tank-CD"/>
        <basic-event name="fuel-pump-CD"/>
      </or>
    </define-gate>
  </define-fault-tree>

  <define-CCF-group name="diesels" model="beta-factor">
    <label>Emergency diesel generators</label>
    <attributes>
      <attribute name="cofail-member-label-diesel-A" value="Diesel A fails"/>
      <attribute name="cofail-member-label-diesel-B" value="Diesel B fails"/>
      <attribute name="cofail-member-label-diesel-C" value="Diesel C fails"/>
      <attribute name="cofail-member-label-diesel-D" value="Diesel D fails"/>
    </attributes>
    <members>
      <basic-event name="diesel-A"/>
      <basic-event name="diesel-B"/>
      <basic-event name="diesel-C"/>
      <basic-event name="diesel-D"/>
    </members>
    <distribution>
      <exponential><float value="1e-4"/><system-mission-time/></exponential>
    </distribution>
    <factor level="4"><float value="0.05"/></factor>
  </define-CCF-group>

  <define-CCF-group name="breakers" model="beta-factor">
    <label>Generator output breakers</label>
    <attributes>
      <attribute name="cofail-member-label-breaker-A" value="Breaker A stays open"/>
      <attribute name="cofail-member-label-breaker-B" value="Breaker B stays open"/>
      <attribute name="cofail-member-label-breaker-C" value="Breaker C stays open"/>
      <attribute name="cofail-member-label-breaker-D" value="Breaker D stays open"/>
    </attributes>
    <members>
      <basic-event name="breaker-A"/>
      <basic-event name="breaker-B"/>
      <basic-event name="breaker-C"/>
      <basic-event name="breaker-D"/>
    </members>
    <distribution>
      <float value="8e-4"/>
    </distribution>
    <factor level="4"><float value="0.03"/></factor>
  </define-CCF-group>

  <model-data>
    <define-basic-event name="tank-AB">
      <label>Tank AB is empty or fouled</label>
      <float value="1e-4"/>
    </define-basic-event>
    <define-basic-event name="fuel-pump-AB">
      <label>Fuel pump AB stops</label>
      <exponential><float value="2e-5"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="tank-CD">
      <label>Tank CD is empty or fouled</label>
      <float value="1e-4"/>
    </define-basic-event>
    <define-basic-event name="fuel-pump-CD">
      <label>Fuel pump CD stops</label>
      <exponential><float value="2e-5"/><system-mission-time/></exponential>
    </define-basic-event>
  </model-data>
</opsa-mef>

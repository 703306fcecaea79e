<?xml version="1.0" encoding="UTF-8"?>
<!-- Filled in format 1, from made-up records. Every later release must read this file as current:
     never fill it again. -->
<opsa-mef>
  <define-fault-tree name="cooling">
    <define-gate name="top">
      <or>
        <atleast min="2"><event name="pump-1"/><event name="pump-2"/><event name="pump-3"/></atleast>
        <and><event name="valve-1"/><event name="valve-2"/></and>
        <and><event name="fan-1"/><event name="fan-2"/></and>
        <gate name="no-signal"/>
      </or>
    </define-gate>
    <define-gate name="no-signal">
      <attributes>
        <attribute name="cofail-format" value="1"/>
        <attribute name="cofail-estimator" value="system-bounds.buehler"/>
        <attribute name="cofail-estimator-version" value="1"/>
        <attribute name="cofail-data" value="records/tests.csv"/>
        <attribute name="cofail-data-sha256" value="088d839764b0989bc009dd46b423cd442fddca371b60d33b0b9061b57ef472f7"/>
        <attribute name="cofail-option-gate" value="and"/>
        <attribute name="cofail-option-level" value="0.90"/>
        <attribute name="cofail-option-method" value="optimal"/>
        <attribute name="cofail-option-sided" value="upper"/>
        <attribute name="cofail-settings-sha256" value="ad4a0342c7407526bd205ac64a8c9582f41c53cc8d39c150e1689021f0e98dcf"/>
        <attribute name="cofail-bound-estimate" value="0.0"/>
        <attribute name="cofail-bound-upper" value="0.0013649937134385527"/>
        <attribute name="cofail-bound-level" value="0.9"/>
        <attribute name="cofail-bound-sided" value="upper"/>
        <attribute name="cofail-bound-method" value="Buehler's optimal bound"/>
        <attribute name="cofail-bound-plan" value="demands fixed in advance, whatever the results"/>
        <attribute name="cofail-written-sha256" value="b808b41f4ca5c41b788eddb4e5a02a79e44faca1ef1265cdca75db607f3efac2"/>
      </attributes>
      <and><basic-event name="relay-1"/><basic-event name="relay-2"/></and>
    </define-gate>
    <define-basic-event name="relay-1">
      <exponential><parameter name="relays-rate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-parameter name="relays-rate">
      <label>Failure rate per hour, from relays.csv</label>
      <attributes>
        <attribute name="cofail-generated" value="true"/>
        <attribute name="cofail-format" value="1"/>
        <attribute name="cofail-estimator" value="component.bayes"/>
        <attribute name="cofail-estimator-version" value="1"/>
        <attribute name="cofail-data" value="records/relays.csv"/>
        <attribute name="cofail-data-sha256" value="fc293ae4d51ca2cc08565890e5cbd7e3087dbdb3326c71d22bcdf6b9ddf54d39"/>
        <attribute name="cofail-time-unit" value="hours"/>
        <attribute name="cofail-option-interval" value="exact"/>
        <attribute name="cofail-option-level" value="0.90"/>
        <attribute name="cofail-option-per_unit" value="false"/>
        <attribute name="cofail-option-prior" value="jeffreys"/>
        <attribute name="cofail-option-sided" value="two"/>
        <attribute name="cofail-settings-sha256" value="3d1ec5a3183ff8d4ceea18827a87dc61757bf2687e71908c6877daad19846ab6"/>
        <attribute name="cofail-quantity" value="rate-per-hour"/>
        <attribute name="cofail-written-sha256" value="6d43b0e6854e727686db0680bad1520709841fdc4ad21f3125a286efaa5beb1c"/>
      </attributes>
      <gamma-deviate><float value="3.5"/><float value="5.0e-6"/></gamma-deviate>
    </define-parameter>
    <define-basic-event name="relay-2">
      <min>
        <max>
          <ite>
            <lt>
              <mul><parameter name="relays-rate"/><float value="720"/></mul>
              <float value="0.01"/>
            </lt>
            <mul>
              <div>
                <mul><parameter name="relays-rate"/><float value="720"/></mul>
                <float value="2"/>
              </div>
              <sub>
                <float value="1"/>
                <mul>
                  <div>
                    <mul><parameter name="relays-rate"/><float value="720"/></mul>
                    <float value="3"/>
                  </div>
                  <sub>
                    <float value="1"/>
                    <mul>
                      <div>
                        <mul><parameter name="relays-rate"/><float value="720"/></mul>
                        <float value="4"/>
                      </div>
                      <sub>
                        <float value="1"/>
                        <mul>
                          <div>
                            <mul><parameter name="relays-rate"/><float value="720"/></mul>
                            <float value="5"/>
                          </div>
                          <sub>
                            <float value="1"/>
                            <div>
                              <mul><parameter name="relays-rate"/><float value="720"/></mul>
                              <float value="6"/>
                            </div>
                          </sub>
                        </mul>
                      </sub>
                    </mul>
                  </sub>
                </mul>
              </sub>
            </mul>
            <sub>
              <float value="1"/>
              <div>
                <exponential><parameter name="relays-rate"/><float value="720"/></exponential>
                <max>
                  <mul><parameter name="relays-rate"/><float value="720"/></mul>
                  <float value="1.0e-300"/>
                </max>
              </div>
            </sub>
          </ite>
          <float value="0"/>
        </max>
        <float value="1"/>
      </min>
    </define-basic-event>
  </define-fault-tree>
  <define-CCF-group name="pumps" model="alpha-factor">
    <attributes>
      <attribute name="cofail-format" value="1"/>
      <attribute name="cofail-estimator" value="bfr.bayes"/>
      <attribute name="cofail-estimator-version" value="1"/>
      <attribute name="cofail-data" value="records/pumps.csv"/>
      <attribute name="cofail-data-sha256" value="166973514f7698ee36b4bd2b2050b2010c806a1f8208177b3eb38249d93a2b91"/>
      <attribute name="cofail-time-unit" value="months"/>
      <attribute name="cofail-option-draws" value="200000"/>
      <attribute name="cofail-option-interval" value="equal-tail"/>
      <attribute name="cofail-option-lethal" value="false"/>
      <attribute name="cofail-option-level" value="0.90"/>
      <attribute name="cofail-option-omega_prior_a" value="0.5"/>
      <attribute name="cofail-option-omega_prior_b" value="0"/>
      <attribute name="cofail-option-p_prior" value="jeffreys"/>
      <attribute name="cofail-option-p_prior_a" value="0.5"/>
      <attribute name="cofail-option-p_prior_b" value="0.5"/>
      <attribute name="cofail-option-seed" value="1"/>
      <attribute name="cofail-option-shock_prior_a" value="0.5"/>
      <attribute name="cofail-option-shock_prior_b" value="0"/>
      <attribute name="cofail-option-sided" value="two"/>
      <attribute name="cofail-option-single_prior_a" value="0.5"/>
      <attribute name="cofail-option-single_prior_b" value="0"/>
      <attribute name="cofail-option-singles" value="auto"/>
      <attribute name="cofail-settings-sha256" value="c2d9abc8fbf878f0ce2c440554f53c5c14a93389eb78722e42e5c0d67a778212"/>
      <attribute name="cofail-uncertainty" value="marginals"/>
      <attribute name="cofail-group-size" value="3"/>
      <attribute name="cofail-written-sha256" value="df65777afd2d7cd3e16d3beee3b37e1c527f0057fc620fe7560d12bab2b72e89"/>
      <attribute name="cofail-total-written-sha256" value="d076a83b12ef60462749da36dd896ae2a64a3d3e08aca3d1e6007b9743713cf9"/>
    </attributes>
    <members><basic-event name="pump-1"/><basic-event name="pump-2"/><basic-event name="pump-3"/></members>
    <distribution>
      <min>
        <add>
          <parameter name="pumps-q-1"/>
          <mul><float value="2"/><parameter name="pumps-q-2"/></mul>
          <parameter name="pumps-q-3"/>
        </add>
        <float value="1"/>
      </min>
    </distribution>
    <factors>
      <factor level="1">
        <min>
          <div>
            <mul><float value="3"/><parameter name="pumps-q-1"/></mul>
            <max><parameter name="pumps-q-sum"/><float value="1.0e-300"/></max>
          </div>
          <float value="1"/>
        </min>
      </factor>
      <factor level="2">
        <min>
          <div>
            <mul><float value="3"/><parameter name="pumps-q-2"/></mul>
            <max><parameter name="pumps-q-sum"/><float value="1.0e-300"/></max>
          </div>
          <float value="1"/>
        </min>
      </factor>
      <factor level="3">
        <min>
          <div>
            <parameter name="pumps-q-3"/>
            <max><parameter name="pumps-q-sum"/><float value="1.0e-300"/></max>
          </div>
          <float value="1"/>
        </min>
      </factor>
    </factors>
  </define-CCF-group>
  <model-data>
    <define-parameter name="pumps-rate-1">
      <label>Rate per hour of the event that fails exactly 1 named member</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <gamma-deviate>
        <float value="12.851435694144959"/>
        <float value="1.1264728288945024e-6"/>
      </gamma-deviate>
    </define-parameter>
    <define-parameter name="pumps-q-1">
      <label>Probability of the event that fails exactly 1 named member</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <exponential><parameter name="pumps-rate-1"/><system-mission-time/></exponential>
    </define-parameter>
    <define-parameter name="pumps-rate-2">
      <label>Rate per hour of the event that fails exactly 2 named members</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <gamma-deviate>
        <float value="3.7030107982524854"/>
        <float value="8.653267267161562e-7"/>
      </gamma-deviate>
    </define-parameter>
    <define-parameter name="pumps-q-2">
      <label>Probability of the event that fails exactly 2 named members</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <exponential><parameter name="pumps-rate-2"/><system-mission-time/></exponential>
    </define-parameter>
    <define-parameter name="pumps-rate-3">
      <label>Rate per hour of the event that fails exactly 3 named members</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <gamma-deviate>
        <float value="1.7647245675465049"/>
        <float value="2.93295405584498e-6"/>
      </gamma-deviate>
    </define-parameter>
    <define-parameter name="pumps-q-3">
      <label>Probability of the event that fails exactly 3 named members</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <exponential><parameter name="pumps-rate-3"/><system-mission-time/></exponential>
    </define-parameter>
    <define-parameter name="pumps-q-sum">
      <label>Sum of the probabilities of all the group's events</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <add>
        <mul><float value="3"/><parameter name="pumps-q-1"/></mul>
        <mul><float value="3"/><parameter name="pumps-q-2"/></mul>
        <parameter name="pumps-q-3"/>
      </add>
    </define-parameter>
  </model-data>
  <define-CCF-group name="valves" model="MGL">
    <attributes>
      <attribute name="cofail-format" value="1"/>
      <attribute name="cofail-estimator" value="alpha-factor.bayes"/>
      <attribute name="cofail-estimator-version" value="1"/>
      <attribute name="cofail-data" value="records/pairs.csv"/>
      <attribute name="cofail-data-sha256" value="4371854709b1743b75c2971e31c36b7704465306f45313885c35da740c0d2e9d"/>
      <attribute name="cofail-time-unit" value="years"/>
      <attribute name="cofail-option-draws" value="100000"/>
      <attribute name="cofail-option-level" value="0.90"/>
      <attribute name="cofail-option-prior" value="nrc-2015"/>
      <attribute name="cofail-option-rho_max" value="0.5"/>
      <attribute name="cofail-option-seed" value="1"/>
      <attribute name="cofail-option-sided" value="two"/>
      <attribute name="cofail-option-testing" value="staggered"/>
      <attribute name="cofail-settings-sha256" value="c51239de46da934072b1b862eeaa65f58bd844855711036183f65855a48123fd"/>
      <attribute name="cofail-group-size" value="2"/>
      <attribute name="cofail-testing" value="staggered"/>
      <attribute name="cofail-written-sha256" value="1df250dedb4a7326b8e696bd96a2ffe03da8004150ebac76c998c2ddd8e42c30"/>
    </attributes>
    <members><basic-event name="valve-1"/><basic-event name="valve-2"/></members>
    <distribution><parameter name="valves-probability"/></distribution>
    <factors><factor level="2"><parameter name="valves-rho-2"/></factor></factors>
  </define-CCF-group>
  <model-data>
    <define-parameter name="valves-rho-2">
      <label>Chance of order 2 or more, given order 1 or more</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <min>
        <beta-deviate><float value="1.4685000000000001"/><float value="31.41"/></beta-deviate>
        <float value="1"/>
      </min>
    </define-parameter>
  </model-data>
  <model-data>
    <define-parameter name="valves-probability">
      <label>Failure probability, from valves.csv</label>
      <attributes>
        <attribute name="cofail-generated" value="true"/>
        <attribute name="cofail-format" value="1"/>
        <attribute name="cofail-estimator" value="component.bayes"/>
        <attribute name="cofail-estimator-version" value="1"/>
        <attribute name="cofail-data" value="records/valves.csv"/>
        <attribute name="cofail-data-sha256" value="244a6235c0cccfb0d94c182b6aa362ea7d9f946085ca6c19c0caab3cf3e1577f"/>
        <attribute name="cofail-read-column-failures" value="stuck"/>
        <attribute name="cofail-option-interval" value="exact"/>
        <attribute name="cofail-option-level" value="0.90"/>
        <attribute name="cofail-option-per_unit" value="false"/>
        <attribute name="cofail-option-prior" value="jeffreys"/>
        <attribute name="cofail-option-sided" value="two"/>
        <attribute name="cofail-settings-sha256" value="b386381cbf379d0fd51aec753784176ece126a84743b8e1972cf793fc586c23d"/>
        <attribute name="cofail-quantity" value="probability"/>
        <attribute name="cofail-written-sha256" value="885730d71c2bc074a909aa18c11a685aa4a2701584713041da52d8856fab2056"/>
      </attributes>
      <min>
        <beta-deviate><float value="3.5"/><float value="2097.5"/></beta-deviate>
        <float value="1"/>
      </min>
    </define-parameter>
  </model-data>
  <define-CCF-group name="fans" model="alpha-factor">
    <attributes>
      <attribute name="cofail-format" value="1"/>
      <attribute name="cofail-estimator" value="alpha-factor.mle"/>
      <attribute name="cofail-estimator-version" value="1"/>
      <attribute name="cofail-data" value="records/pairs.csv"/>
      <attribute name="cofail-data-sha256" value="4371854709b1743b75c2971e31c36b7704465306f45313885c35da740c0d2e9d"/>
      <attribute name="cofail-time-unit" value="years"/>
      <attribute name="cofail-option-level" value="0.90"/>
      <attribute name="cofail-option-rho_max" value="0.5"/>
      <attribute name="cofail-option-sided" value="two"/>
      <attribute name="cofail-option-testing" value="non-staggered"/>
      <attribute name="cofail-settings-sha256" value="b060f9632c61f5893c9529022d692019e8cb8a72286d6a97e6900da2a050d2c6"/>
      <attribute name="cofail-group-size" value="2"/>
      <attribute name="cofail-testing" value="non-staggered"/>
      <attribute name="cofail-written-sha256" value="27dc3bd2c2da66169c4e9121e0bd4e8cbd63361ac4607d4827a486678e982727"/>
      <attribute name="cofail-total-format" value="1"/>
      <attribute name="cofail-total-estimator" value="bfr-confounded.bayes"/>
      <attribute name="cofail-total-estimator-version" value="1"/>
      <attribute name="cofail-total-data" value="records/pairs.csv"/>
      <attribute name="cofail-total-data-sha256" value="4371854709b1743b75c2971e31c36b7704465306f45313885c35da740c0d2e9d"/>
      <attribute name="cofail-total-time-unit" value="years"/>
      <attribute name="cofail-total-option-lambda_group_prior_a" value="0.5"/>
      <attribute name="cofail-total-option-lambda_group_prior_b" value="0"/>
      <attribute name="cofail-total-option-lambda_shock_prior_a" value="0.5"/>
      <attribute name="cofail-total-option-lambda_shock_prior_b" value="0"/>
      <attribute name="cofail-total-option-level" value="0.90"/>
      <attribute name="cofail-total-option-omega_prior_a" value="0.5"/>
      <attribute name="cofail-total-option-omega_prior_b" value="0"/>
      <attribute name="cofail-total-option-p_prior_a" value="0.5"/>
      <attribute name="cofail-total-option-p_prior_b" value="0.5"/>
      <attribute name="cofail-total-option-sided" value="two"/>
      <attribute name="cofail-total-settings-sha256" value="17949f405083c83a2207c30ae014018bc124a8cfe1f7c1bef9d9082d61a85004"/>
      <attribute name="cofail-total-uncertainty" value="marginals"/>
      <attribute name="cofail-total-group-size" value="2"/>
      <attribute name="cofail-total-written-sha256" value="f989a8e7370da6feecab8399ec8b40d05a3fce61592348a6cfabccb4d0ed2eb7"/>
    </attributes>
    <members><basic-event name="fan-1"/><basic-event name="fan-2"/></members>
    <distribution>
      <min>
        <add><parameter name="fans-q-1"/><parameter name="fans-q-2"/></add>
        <float value="1"/>
      </min>
    </distribution>
    <factors>
      <factor level="1"><sub><float value="1"/><parameter name="fans-rho-2"/></sub></factor>
      <factor level="2"><parameter name="fans-rho-2"/></factor>
    </factors>
  </define-CCF-group>
  <model-data>
    <define-parameter name="fans-rho-2">
      <label>Chance of order 2 or more, given order 1 or more</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <float value="0.1"/>
    </define-parameter>
  </model-data>
  <model-data>
    <define-parameter name="fans-rate-1">
      <label>Rate per hour of the event that fails exactly 1 named member</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <gamma-deviate>
        <float value="9.765658565974402"/>
        <float value="1.8942928198216128e-6"/>
      </gamma-deviate>
    </define-parameter>
    <define-parameter name="fans-q-1">
      <label>Probability of the event that fails exactly 1 named member</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <exponential><parameter name="fans-rate-1"/><system-mission-time/></exponential>
    </define-parameter>
    <define-parameter name="fans-rate-2">
      <label>Rate per hour of the event that fails exactly 2 named members</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <gamma-deviate>
        <float value="1.8203423333460875"/>
        <float value="3.7143997637284768e-6"/>
      </gamma-deviate>
    </define-parameter>
    <define-parameter name="fans-q-2">
      <label>Probability of the event that fails exactly 2 named members</label>
      <attributes><attribute name="cofail-generated" value="true"/></attributes>
      <exponential><parameter name="fans-rate-2"/><system-mission-time/></exponential>
    </define-parameter>
  </model-data>
</opsa-mef>

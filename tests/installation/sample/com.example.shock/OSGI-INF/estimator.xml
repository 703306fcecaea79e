<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.shock.PairShocks">
  <implementation class="com.example.shock.PairShocks"/>
  <service><provide interface="org.cofail.estimation.Estimator"/></service>
</scr:component>

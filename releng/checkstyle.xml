<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job; these rules catch faults and keep files small. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="500"/></module>
  <module name="JavadocPackage"><property name="id" value="sourceOnly"/></module>
  <module name="RegexpMultiline">
    <property name="id" value="sourceOnly"/>
    <property name="format" value="\A/\*\*(?:(?!\*/)[\s\S])*\*/\s*package "/>
    <property name="message" value="A package is non-null by default: add @NonNullByDefault."/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="sourceOnly"/>
    <property name="files" value="[\\/]tests[\\/][^\\/]+[\\/]src[\\/]"/>
  </module>
  <!-- The promised API: the packages that are exported without x-internal or x-friends. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="apiOnly"/>
    <property name="files" value="^(?!.*[\\/]bundles[\\/]org\.cofail\.(estimation[\\/]src[\\/](?!.*[\\/]internal[\\/])|tables[\\/]|estimation\.ui[\\/].*[\\/]ui[\\/]\w+\.java$))"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="RedundantImport"/>
    <module name="PackageName"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="ConstantName"/>
    <module name="OneTopLevelClass"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="ModifierOrder"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="MethodLength"><property name="max" value="80"/></module>
    <module name="MissingJavadocType"><property name="id" value="sourceOnly"/></module>
    <module name="MissingJavadocMethod"><property name="id" value="apiOnly"/><property name="scope" value="protected"/></module>
    <module name="JavadocVariable"><property name="id" value="apiOnly"/><property name="accessModifiers" value="public, protected"/></module>
    <module name="TodoComment"><property name="format" value="TO[D]O|FIX[M]E"/></module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|\.formatted\(|String\.format\(&quot;"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="No output may depend on the machine's locale: pass Locale.ROOT."/>
    </module>
  </module>
</module>

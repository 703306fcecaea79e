<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="sample" label="Sample"/>
  <feature id="com.example.feature"><category name="sample"/></feature>
</site>

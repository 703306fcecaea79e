<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="com.example.groupsEditor" name="Groups Editor" extensions="groups" default="true"
        class="com.example.groups.ui.GroupsEditor"/>
  </extension>
</plugin>

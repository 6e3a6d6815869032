<?xml version="1.0" encoding="UTF-8"?>
<PermissionSet xmlns="http://soap.sforce.com/2006/04/metadata">
    <classAccesses>
        <apexClass>FilewardToken</apexClass>
        <enabled>true</enabled>
    </classAccesses>
    <customPermissions>
        <enabled>true</enabled>
        <name>Fileward_User</name>
    </customPermissions>
    <description>Use Fileward. Everyone needs it, admins too.</description>
    <hasActivationRequired>false</hasActivationRequired>
    <label>Fileward User</label>
</PermissionSet>

<?xml version="1.0" encoding="UTF-8"?>
<PermissionSet xmlns="http://soap.sforce.com/2006/04/metadata">
    <customPermissions>
        <enabled>true</enabled>
        <name>Fileward_View_Private_Documents</name>
    </customPermissions>
    <description>See files that others have marked private.</description>
    <hasActivationRequired>false</hasActivationRequired>
    <label>Fileward View Private Documents</label>
</PermissionSet>

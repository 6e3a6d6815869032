<?xml version="1.0" encoding="UTF-8"?>
<PermissionSet xmlns="http://soap.sforce.com/2006/04/metadata">
    <customPermissions>
        <enabled>true</enabled>
        <name>Fileward_Manage_Categories</name>
    </customPermissions>
    <description>Set categories, run the wizard, and see files in every category.</description>
    <hasActivationRequired>false</hasActivationRequired>
    <label>Fileward Manage Categories</label>
</PermissionSet>

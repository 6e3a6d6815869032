<?xml version="1.0" encoding="UTF-8"?>
<CustomPermission xmlns="http://soap.sforce.com/2006/04/metadata">
    <description>Use Fileward. Everyone needs it, admins too.</description>
    <label>Fileward User</label>
</CustomPermission>

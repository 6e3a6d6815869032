<?xml version="1.0" encoding="UTF-8"?>
<CustomPermission xmlns="http://soap.sforce.com/2006/04/metadata">
    <description>See files that others have marked private.</description>
    <label>Fileward View Private Documents</label>
</CustomPermission>

<?xml version="1.0" encoding="UTF-8"?>
<CustomPermission xmlns="http://soap.sforce.com/2006/04/metadata">
    <description>Set categories, run the wizard, and see files in every category.</description>
    <label>Fileward Manage Categories</label>
</CustomPermission>

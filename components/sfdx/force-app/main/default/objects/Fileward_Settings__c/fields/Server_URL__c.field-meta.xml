<?xml version="1.0" encoding="UTF-8"?>
<CustomField xmlns="http://soap.sforce.com/2006/04/metadata">
    <fullName>Server_URL__c</fullName>
    <inlineHelpText>For example https://files.example.com</inlineHelpText>
    <label>Server URL</label>
    <required>false</required>
    <type>Url</type>
</CustomField>

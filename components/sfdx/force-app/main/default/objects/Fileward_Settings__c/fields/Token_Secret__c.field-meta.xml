<?xml version="1.0" encoding="UTF-8"?>
<CustomField xmlns="http://soap.sforce.com/2006/04/metadata">
    <fullName>Token_Secret__c</fullName>
    <inlineHelpText>The server's FILEWARD_TOKEN_SECRET. Whoever reads it can act as any user.</inlineHelpText>
    <label>Token Secret</label>
    <length>255</length>
    <required>false</required>
    <type>Text</type>
</CustomField>

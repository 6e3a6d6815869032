<?xml version="1.0" encoding="UTF-8"?>
<CustomObject xmlns="http://soap.sforce.com/2006/04/metadata">
    <customSettingsType>Hierarchy</customSettingsType>
    <description>Where the Fileward server is. Only the organization's defaults are read.</description>
    <enableFeeds>false</enableFeeds>
    <label>Fileward Settings</label>
    <visibility>Public</visibility>
</CustomObject>

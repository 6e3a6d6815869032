<?xml version="1.0" encoding="UTF-8"?>
<LightningComponentBundle xmlns="http://soap.sforce.com/2006/04/metadata">
    <apiVersion>62.0</apiVersion>
    <description>The record's files, as far as each user may see them.</description>
    <isExposed>true</isExposed>
    <masterLabel>Fileward Files</masterLabel>
    <targets>
        <target>lightning__RecordPage</target>
    </targets>
    <targetConfigs>
        <targetConfig targets="lightning__RecordPage">
            <property name="cardTitle" type="String" label="Card Title" description="Leave it empty for the word Files in each user's language." />
            <property name="storageMode" type="String" label="Storage Mode" datasource="Standard,Isolated" default="Standard" description="Only files in an Isolated list can be given a category or marked private." />
            <property name="displayMode" type="String" label="Display Mode" datasource="List,Tiles" default="List" />
            <property name="defaultSortOrder" type="String" label="Default Sort Order" datasource="date-newest,date-oldest,size-largest,size-smallest,name-az,name-za" default="date-newest" />
            <property name="initialFilesDisplayed" type="Integer" label="Initial Files Displayed" min="0" default="5" description="0 shows all." />
            <property name="allowedFileExtensions" type="String" label="Allowed File Extensions" description="Comma-separated. Empty allows all." />
            <property name="excludedFileExtensions" type="String" label="Excluded File Extensions" description="Comma-separated. Wins over the allowed list." />
            <property name="maxFileSize" type="Integer" label="Max File Size (MB)" min="0" default="0" description="0 leaves the limit to the server." />
        </targetConfig>
    </targetConfigs>
</LightningComponentBundle>
